// What sort of step an event is: the phase that filters it, and the word that tags it.
import type { CallbackStage, ContextPhase, EventOf, Skipped, TraceEvent } from '../../trace/events.ts';
import type { TraceIndex } from '../trace-index.ts';

export const PHASES = {
  context: 'Context',
  definition: 'Definitions',
  creation: 'Creation',
  injection: 'Injection',
  initialization: 'Initialization',
  proxying: 'Proxies',
  events: 'Events',
  calls: 'Calls',
  destruction: 'Destruction',
  output: 'Output',
  problems: 'Problems',
} as const;

export type Phase = keyof typeof PHASES;

/** `absent` is for something that did not happen. */
export type Tone = 'plain' | 'ready' | 'notable' | 'advice' | 'absent' | 'warning' | 'failure';

interface StepKind {
  phase: Phase;
  tag: string;
  tone: Tone;
}

const kind = (phase: Phase, tag: string, tone: Tone = 'plain'): StepKind => ({ phase, tag, tone });

const CONTEXT_PHASES: Record<ContextPhase, Phase> = {
  refresh: 'context',
  'load-definitions': 'definition',
  'factory-post-processors': 'definition',
  'register-post-processors': 'context',
  listeners: 'events',
  singletons: 'creation',
  start: 'initialization',
  stop: 'destruction',
  close: 'destruction',
  'destroy-singletons': 'destruction',
};

const CALLBACKS: Record<CallbackStage, StepKind> = {
  aware: kind('initialization', 'aware'),
  init: kind('initialization', 'init'),
  'after-singletons': kind('initialization', 'init'),
  start: kind('initialization', 'start'),
  run: kind('initialization', 'run'),
  stop: kind('destruction', 'stop'),
  destroy: kind('destruction', 'clean up'),
};

const SKIPPED: Record<Skipped, Phase> = {
  lazy: 'creation',
  scoped: 'creation',
  abstract: 'creation',
  'prototype-destroy': 'destruction',
  'post-processors': 'initialization',
  callback: 'initialization',
  injection: 'injection',
  listener: 'events',
  proxy: 'proxying',
};

type Varying = 'end' | 'phase' | 'callback' | 'skipped' | 'problem' | 'transaction' | 'post-process' | 'call' | 'cache';

const FIXED: Record<Exclude<TraceEvent['type'], Varying>, StepKind> = {
  classes: kind('context', 'classes'),
  java: kind('context', 'classes'),
  stage: kind('context', 'run'),
  command: kind('calls', 'you'),
  thread: kind('calls', 'thread', 'notable'),
  output: kind('output', 'print'),
  tolerated: kind('problems', 'error', 'failure'),
  capped: kind('problems', 'limit', 'warning'),
  context: kind('context', 'container'),
  read: kind('definition', 'read'),
  profiles: kind('context', 'profiles'),
  'factory-post-process': kind('definition', 'process'),
  'post-processor-added': kind('context', 'register'),
  publish: kind('events', 'publish'),
  listener: kind('events', 'listen'),
  scope: kind('context', 'scope'),
  defined: kind('definition', 'define'),
  'definition-changed': kind('definition', 'change'),
  'definition-removed': kind('definition', 'remove'),
  'definition-merged': kind('definition', 'merge'),
  alias: kind('definition', 'alias'),
  'left-out': kind('definition', 'left out', 'absent'),
  'passed-over': kind('definition', 'left out', 'absent'),
  foreseen: kind('injection', 'inject', 'absent'),
  placeholder: kind('definition', 'resolve'),
  'property-sources': kind('definition', 'properties'),
  'property-read': kind('definition', 'resolve'),
  message: kind('calls', 'message'),
  bound: kind('injection', 'bind'),
  condition: kind('definition', 'condition'),
  expression: kind('injection', 'evaluate'),
  create: kind('creation', 'create'),
  construct: kind('creation', 'construct'),
  instantiated: kind('creation', 'new'),
  injected: kind('injection', 'inject'),
  candidates: kind('injection', 'choose'),
  'early-reference': kind('injection', 'cycle', 'notable'),
  reused: kind('creation', 'reuse'),
  replaced: kind('proxying', 'replace', 'advice'),
  state: kind('injection', 'fields'),
  disposable: kind('destruction', 'note'),
  destroy: kind('destruction', 'destroy'),
  proxy: kind('proxying', 'proxy', 'advice'),
  advisor: kind('proxying', 'pointcut', 'advice'),
  advice: kind('calls', 'advice', 'advice'),
  proceed: kind('calls', 'proceed', 'advice'),
  'advice-skipped': kind('calls', 'skip', 'absent'),
  'outcome-changed': kind('calls', 'change', 'warning'),
  settled: kind('calls', 'settle'),
  'hand-off': kind('calls', 'hand off', 'notable'),
  'async-task': kind('calls', 'thread', 'notable'),
  'task-failed': kind('calls', 'lost', 'warning'),
  scheduled: kind('initialization', 'schedule'),
  'scheduled-run': kind('calls', 'due', 'notable'),
  'cache-content': kind('calls', 'cache'),
  clock: kind('calls', 'clock'),
  attempt: kind('calls', 'attempt', 'notable'),
  'retry-ended': kind('calls', 'give up', 'warning'),
};

export function kindOf(index: TraceIndex, event: TraceEvent): StepKind {
  switch (event.type) {
    case 'end':
      return kindOfEnd(index, event);
    case 'phase':
      return kind(CONTEXT_PHASES[event.phase], 'phase');
    case 'callback':
      return CALLBACKS[event.stage];
    case 'post-process':
      return kind(event.method.includes('Destruction') ? 'destruction' : 'initialization', 'process');
    case 'skipped':
      return kind(SKIPPED[event.what], 'skip', 'absent');
    case 'call':
      return event.bypassed?.length ? kind('calls', 'bypass', 'warning') : kind('calls', 'call');
    case 'transaction':
      return event.action.startsWith('rollback')
        ? kind('calls', 'rollback', 'warning')
        : kind('calls', event.action === 'none' ? 'no tx' : event.action);
    case 'cache':
      return kind(
        'calls',
        event.action,
        event.action === 'hit' ? 'ready' : event.action === 'skip' ? 'absent' : 'plain',
      );
    case 'problem': {
      const { severity } = event.problem;
      return kind(
        'problems',
        severity,
        severity === 'error' ? 'failure' : severity === 'warning' ? 'warning' : 'plain',
      );
    }
    default:
      return FIXED[event.type];
  }
}

function kindOfEnd(index: TraceIndex, end: EventOf<'end'>): StepKind {
  const span = index.events[end.span];
  const { phase } = kindOf(index, span);
  const isCall = span.type === 'call' || span.type === 'advice';
  if (end.error) return isCall ? kind(phase, 'throw', 'failure') : kind('problems', 'fail', 'failure');
  if (span.type === 'create') return kind(phase, 'ready', 'ready');
  return kind(phase, isCall ? 'return' : span.type === 'destroy' ? 'gone' : 'done');
}
