// What is said of a run and of a container as a whole.
import type { ContextEvent, ContextPhase, EventOf, RunEvent } from '../../../trace/events.ts';
import { innermostDiagnosis } from '../failure.ts';
import {
  aside,
  clip,
  code,
  counted,
  errorText,
  listOf,
  say,
  simpleName,
  withBrackets,
  type Sentence,
} from '../sentence.ts';
import type { Wording } from '../wording.ts';
import { actorOf } from './actors.ts';
import type { Tellers } from './tellers.ts';

const STAGES: Record<EventOf<'stage'>['stage'], Sentence> = {
  boot: say`The boot begins${aside`: the container reads every definition first, and only then creates beans`}.`,
  main: say`The program’s ${code('main()')} starts.`,
  'shutdown-hooks': say`The shutdown hooks run${aside`, as they do when a JVM exits`}.`,
};

const PHASES: Record<ContextPhase, Sentence> = {
  refresh: say`${code('refresh()')} begins${aside`: the context turns its definitions into running beans`}.`,
  'load-definitions': say`The definitions are loaded${aside`: each is a recipe for a bean, and not yet an object`}.`,
  'factory-post-processors': say`Factory post-processors run${aside`: they may add and change definitions before ordinary beans are created`}.`,
  'register-post-processors': say`Bean post-processors are created and registered${aside`, so that they see each bean that comes after them`}.`,
  listeners: say`Listeners are registered${aside`, so that events reach them from now on`}.`,
  singletons: say`The singletons are created${aside`, in the order of their definitions, except for the lazy ones`}.`,
  start: say`${code('Lifecycle')} beans are started${aside`, lowest phase first`}.`,
  stop: say`Running ${code('Lifecycle')} beans are stopped${aside`, highest phase first`}.`,
  close: say`The context begins to close${aside`: it tells its listeners, stops what is running, and destroys its singletons`}.`,
  'destroy-singletons': say`The singletons are destroyed${aside`: the last one created goes first, and each goes before the beans that it depends on`}.`,
};

const CAPS: Record<EventOf<'capped'>['what'], string> = {
  events: 'events',
  output: 'characters of output',
  calls: 'calls between beans',
};

export const runSentences: Tellers<Exclude<RunEvent['type'], 'end'>> = {
  classes: ({ classes, runnable }) =>
    say`${counted(classes.length, 'type')} found in the workspace${!runnable && aside`: their declarations are read, and their code does not run`}.`,
  java: ({ reason }) => say`${reason}`,
  stage: ({ stage }) => STAGES[stage],
  command: ({ label }) =>
    /^(?:Begin an?|End the|Destroy|Advance the) /.test(label)
      ? say`You ${label[0].toLowerCase() + label.slice(1)}.`
      : say`You run ${code(clip(label, 120))}.`,

  thread({ thread, clock, from, resumed }, wording) {
    const when = clock > 0 && ` at ${Math.round(clock).toLocaleString('en')} ms on the virtual clock`;
    if (resumed) return say`The thread ${code(thread)} goes on${when}.`;
    const span = from === undefined ? undefined : wording.index.events[from];
    const giver = span?.type === 'thread' ? code(span.thread) : span && actorOf(span, wording);
    return say`The thread ${code(thread)} runs a task${giver && say` from ${giver}`}${when}${aside`: it has its own thread-local values, so the caller’s transaction and request do not follow it`}.`;
  },

  output(event, wording) {
    const { text, level } = event;
    const span = wording.parentOf(event);
    const author = (span && actorOf(span, wording)) ?? 'The program';
    if (text.trim() === '') return say`${author} prints an empty line.`;
    return say`${author} prints “${code(clip(text.trim().replaceAll('\n', ' ⏎ '), 160))}”${level !== 'log' && aside` as ${level === 'warn' ? 'a warning' : 'an error'}`}.`;
  },

  problem: ({ problem }) => say`${problem.message}`,

  tolerated(event, wording) {
    const diagnosis = innermostDiagnosis(event.error);
    if (wording.parentOf(event)?.type === 'destroy')
      return say`The container only logs ${code(errorText(event.error))}${aside`, because one failed destroy callback must not stop the others`}.`;
    const what = diagnosis?.message ?? say`${code(errorText(event.error.slice(-1)))} is thrown.`;
    return say`${event.bean !== undefined && say`${wording.name(event)} has an error: `}${what}${aside` Beanscope carries on, to find any other problems.`}`;
  },

  capped: ({ what, limit }) =>
    say`The trace is full at ${limit.toLocaleString('en')} ${CAPS[what]}${aside`: the program goes on, but no more of them are recorded`}.`,
};

export const contextSentences: Tellers<ContextEvent['type']> = {
  context({ className, title, parentContext }) {
    const parent = parentContext !== undefined && aside`: it has a parent, which it asks for any bean that it lacks`;
    return say`The container is a new ${code(simpleName(className))}${title && say` for ${code(title)}`}${parent}.`;
  },

  phase: ({ phase }) => PHASES[phase],

  read({ what, name }) {
    if (what === 'scan') return say`The package ${code(name || '(default)')} is scanned for components.`;
    if (what === 'xml') return say`${code(name)} is read${aside`, from top to bottom`}.`;
    return say`The configuration class ${code(simpleName(name))} is read${aside`, for its imports, scans and ${code('@Bean')} methods`}.`;
  },

  profiles: ({ active }) =>
    active.length === 0
      ? say`No profile is active${aside`, so the default profile applies`}.`
      : say`The active ${active.length === 1 ? 'profile is' : 'profiles are'} ${listOf(active.map(code))}.`,

  'factory-post-process': (event, wording) =>
    say`${processorOf(event, wording)} runs ${code(`${event.method}()`)}${aside`, in which it may ${event.method.includes('Registry') ? 'add' : 'change'} definitions`}.`,

  'post-processor-added': (event, wording) =>
    say`${processorOf(event, wording)} is registered as a bean post-processor${event.reason ? aside`. ${event.reason}` : aside`: it sees each bean that is created from now on.`}`,

  publish: (event, wording) =>
    say`${code(wording.eventText(event))} is published${wording.index.childrenOf(event.id).length === 0 ? aside`, but nothing listens for it` : aside`: its listeners run now, one after another`}.`,

  listener(event, wording) {
    const isSkipped = wording.index
      .childrenOf(event.id)
      .some((each) => each.type === 'skipped' && each.what === 'listener');
    return say`${event.bean === undefined ? 'A listener' : wording.who(event)} ${isSkipped ? 'is offered' : 'receives'} ${code(wording.eventText(event))}${aside`, ${isSkipped ? 'for' : 'in'} ${code(withBrackets(event.method))}`}.`;
  },

  scope: ({ scope, change }) =>
    change === 'begin'
      ? say`A ${scope} begins${aside`: each bean of that scope gets a new instance when it is first needed`}.`
      : say`The ${scope} ends${aside`, and its beans end with it`}.`,
};

function processorOf(event: EventOf<'factory-post-process' | 'post-processor-added'>, wording: Wording): Sentence {
  const isNamed = event.bean !== undefined && !event.bean.startsWith('org.springframework.');
  return isNamed ? wording.name(event) : code(simpleName(event.processor));
}
