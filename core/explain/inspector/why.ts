// Why a bean exists at a step, or why it does not.
import type { SourceRange } from '../../lang/source.ts';
import type { Cause, DependencyKind, EventOf, TraceEvent } from '../../trace/events.ts';
import { stateAt, titleOf, type BeanEdge, type BeanGraph, type BeanNode } from '../graph/index.ts';
import { bean, code, listOf, say, type Sentence } from '../timeline/sentence.ts';
import { isBeanMethodCall } from '../timeline/sentences/causes.ts';
import { lastAtOrBefore } from '../timeline/timeline.ts';
import type { BeanKey } from '../trace-index.ts';
import { eventsOf } from './events-of.ts';

export interface Reason {
  sentence: Sentence;
  /** The event that shows it. */
  step?: number;
  source?: SourceRange;
}

/** The first reason is the bean's own. Each later one is that of the bean that asked for the one before. */
export function reasonsFor(graph: BeanGraph, node: BeanNode, step: number): Reason[] {
  const lifeless = whyLifeless(graph, node);
  if (lifeless) return [lifeless];
  const creations = eventsOf(graph.index, node.key, 'create');
  const creation = creations[lastAtOrBefore(creations, step)];
  return creation ? causesOf(graph, creation) : [whyNotMade(graph, node, step, creations[0])];
}

export function nameOf(graph: BeanGraph, key: BeanKey): Sentence {
  const node = graph.nodes.get(key)!;
  return bean(node.name, node.context, titleOf(node));
}

/** "for its property `sale`" */
export function purposeOf(kind: DependencyKind, label: string | undefined, method: BeanEdge['method']): Sentence {
  const point = label && say` ${code(label)}`;
  if (method && label && isBeanMethodCall(kind, label)) return say`for the call of${point} in its ${method} method`;
  if (method) return say`for ${label ? say`the argument${point}` : 'an argument'} of its ${method} method`;
  const purposes: Record<DependencyKind, Sentence> = {
    constructor: say`for its constructor${label ? say` argument${point}` : ''}`,
    property: say`for its property${point}`,
    autowired: say`to autowire${point}`,
    'depends-on': say`to be ready first, through ${code('depends-on')}`,
    factory: say`as its factory${label && say`, to call ${code(`${label}()`)}`}`,
    parent: say`as its parent definition`,
    reported: say`in a way that the running application did not report`,
    lookup: say`in a lookup${label && say` through${point}`}`,
    expression: say`in an expression${label && say` for${point}`}`,
  };
  return purposes[kind];
}

function whyLifeless(graph: BeanGraph, { key, kind, name, source }: BeanNode): Reason | undefined {
  if (kind === 'bean' || kind === 'inner') return undefined;
  const users = [...new Set(graph.edgesTo(key).map(({ from }) => from))].map((from) => nameOf(graph, from));
  const wantedAt = graph.edgesTo(key)[0]?.points[0]?.source;
  switch (kind) {
    case 'missing':
      return {
        sentence: say`No bean matches ${code(name)}, which is needed by ${listOf(users)}.`,
        source: wantedAt,
      };
    case 'assumed': {
      const wanted = users.length > 0 && say` It is needed by ${listOf(users)}.`;
      const sentence = say`Nothing in these files defines it, but a class that is not here may, so it is assumed.${wanted}`;
      return { sentence, source: wantedAt };
    }
    case 'template': {
      const children = users.length > 0 ? say`for ${listOf(users)}` : say`that nothing uses`;
      return { sentence: say`It is abstract: a template ${children}, and never an object.`, source };
    }
    case 'left-out': {
      const [event] = eventsOf(graph.index, key, 'left-out');
      return { sentence: say`${event.reason}`, step: event.id, source };
    }
  }
}

function whyNotMade(graph: BeanGraph, node: BeanNode, step: number, later: TraceEvent | undefined): Reason {
  const { phase, since } = stateAt(node, step);
  const event = graph.index.events[since];
  if (phase === 'unread')
    return { sentence: say`At this step its definition has not been read yet.`, step: node.history[0]?.since };
  if (phase === 'removed') return { sentence: say`Its definition was removed.`, step: since };
  if (node.definition?.origin === 'actuator')
    return { sentence: say`A running application reported it, so nothing is created here.`, source: node.source };
  if (event.type === 'skipped') return { sentence: say`${event.reason}`, step: since, source: event.source };
  if (event.type === 'instantiated')
    return { sentence: say`It was created outside the container, and registered as a finished object.`, step: since };
  if (later) return { sentence: say`So far it is only a definition. It is created at a later step.`, step: later.id };
  const hasFailed = graph.index.ofType('stage').some(({ id }) => graph.index.endOf(id)?.error);
  if (hasFailed) return { sentence: say`It is only a definition: the run failed before anything asked for it.` };
  const owner = node.outer && say`, as its owner ${nameOf(graph, node.outer)} has not been created`;
  return { sentence: say`It is only a definition: nothing has asked for it${owner}.` };
}

function causesOf(graph: BeanGraph, creation: EventOf<'create'>): Reason[] {
  const reasons: Reason[] = [];
  let wanted: string | undefined = creation.bean;
  for (const span of [creation, ...graph.index.ancestorsOf(creation)]) {
    if (span.type !== 'create' || span.bean !== wanted) continue;
    const [edge] = graph.edgesOf(span);
    const own = graph.find(span.context, span.bean!);
    const verb = graph.index.endOf(span.id)?.error ? 'begun' : 'created';
    const subject = say`${span === creation || !own ? 'It' : nameOf(graph, own.key)} was ${verb}`;
    const label = 'label' in span.cause ? span.cause.label : undefined;
    const source = edge?.points.find((point) => point.label === label)?.source;
    reasons.push({ sentence: say`${subject} ${becauseOf(graph, span, span.cause, edge)}.`, step: span.id, source });
    if (!('bean' in span.cause)) break;
    wanted = span.cause.bean;
  }
  return reasons;
}

function becauseOf(graph: BeanGraph, span: TraceEvent, cause: Cause, edge: BeanEdge | undefined): Sentence {
  const asker = edge && nameOf(graph, edge.from);
  switch (cause.kind) {
    case 'eager':
      return say`at start-up, as is every singleton that is not lazy`;
    case 'container':
      return say`because ${cause.role}`;
    case 'requested':
      return say`because ${requesterOf(graph, span)} asked for it`;
    default:
      return say`because ${asker ?? (cause.bean || 'code')} needs it ${purposeOf(cause.kind, cause.label, edge?.method)}`;
  }
}

function requesterOf(graph: BeanGraph, event: TraceEvent): Sentence {
  for (const span of graph.index.ancestorsOf(event)) {
    const node = span.bean === undefined ? undefined : graph.find(span.context, span.bean);
    if (node && span.type === 'call')
      return say`a call of ${code(`${span.method.name}()`)} on ${nameOf(graph, node.key)}`;
    if (node) return say`the code of ${nameOf(graph, node.key)}`;
    if (span.type === 'command') return say`you`;
    if (span.type === 'stage' && span.stage === 'main') return code('main');
  }
  return say`code`;
}
