// Why two beans are joined, and why autowiring chose as it did.
import { groupBy } from '../../lang/groups.ts';
import type { AdviceSnapshot, EventOf, MethodSnapshot } from '../../trace/events.ts';
import { adviceKey, type BeanEdge, type BeanGraph, type EdgePoint } from '../graph/index.ts';
import { code, listOf, say, type Sentence } from '../timeline/sentence.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';
import { eventsOf } from './events-of.ts';
import { proxiesOf } from './methods.ts';
import { nameOf, purposeOf, type Reason } from './why.ts';

interface ExplainedPoint extends EdgePoint {
  /** The first time that it was given a value. */
  injected?: EventOf<'injected'>;
  /** Nothing, where the reference names its bean. */
  choice?: EventOf<'candidates'>;
}

interface AppliedAdvice {
  advice: AdviceSnapshot;
  methods: MethodSnapshot[];
}

/** What autowiring decided for each of a bean's points, the first time that it was asked. */
export function choicesOf(index: TraceIndex, key: BeanKey): EventOf<'candidates'>[] {
  const byPoint = groupBy(
    eventsOf(index, key, 'candidates'),
    ({ kind, point, wanted }) => `${kind} ${point} ${wanted}`,
  );
  return [...byPoint.values()].map(([first]) => first);
}

export function explainPoints(graph: BeanGraph, edge: BeanEdge): ExplainedPoint[] {
  const injections = eventsOf(graph.index, edge.from, 'injected').filter((each) => graph.edgesOf(each).includes(edge));
  const choices = choicesOf(graph.index, edge.from).filter(({ kind }) => kind === edge.kind);
  return edge.points.map((point) => ({
    ...point,
    injected: injections.find(({ label }) => label === point.label),
    choice: choices.find((choice) => choice.point === point.label),
  }));
}

export function appliedAdvice(graph: BeanGraph, { from, to }: BeanEdge): AppliedAdvice[] {
  const uses = proxiesOf(graph.index, graph.nodes.get(to)!).flatMap(({ context, methods }) =>
    methods
      .filter(({ unreachable }) => !unreachable)
      .flatMap(({ method, advice }) => advice.map((each) => ({ method, advice: each })))
      .filter(({ advice }) => advice.bean !== undefined && graph.find(context, advice.bean)?.key === from),
  );
  return [...groupBy(uses, ({ advice }) => adviceKey(advice)).values()].map((group) => ({
    advice: group[0].advice,
    methods: group.map(({ method }) => method),
  }));
}

/** What the edge means, and then whatever is remarkable about it. */
export function reasonsForEdge(graph: BeanGraph, edge: BeanEdge): Reason[] {
  const [from, to] = [nameOf(graph, edge.from), nameOf(graph, edge.to)];
  const reasons: Reason[] = [
    { sentence: meaningOf(edge, from, to), step: edge.wiredAt, source: edge.points[0]?.source },
  ];
  const add = (sentence: Sentence, step?: number): void => void reasons.push({ sentence, step });
  const { kind } = graph.nodes.get(edge.to)!;
  if (kind === 'missing') add(say`There is no such bean.`, edge.failedAt);
  else if (kind === 'left-out') add(say`The definition of ${to} was left out, so there is no such bean.`);
  else if (edge.isTied) add(say`Several beans match equally well, so none was chosen.`, edge.failedAt);
  else if (edge.failedAt !== undefined) add(say`${to} could not be created.`, edge.failedAt);
  else if (edge.wiredAt === undefined && edge.kind !== 'parent' && edge.kind !== 'reported')
    add(say`Nothing was injected here in this run.`);
  if (edge.isInCycle) add(say`It is part of a cycle: ${ringOf(graph, edge)}.`);
  if (edge.earlyAt !== undefined)
    add(say`${from} got an early reference: ${to} was constructed, but not yet injected or initialized.`, edge.earlyAt);
  return reasons;
}

function meaningOf({ kind, points, method }: BeanEdge, from: Sentence, to: Sentence): Sentence {
  if (kind === 'advises') return say`The advice of ${from} runs when ${to} is called through its proxy.`;
  if (kind === 'parent')
    return say`${from} inherits every setting that it does not override from the definition of ${to}.`;
  const others = points.slice(1).map(({ label }) => code(label));
  return say`${from} needs ${to} ${purposeOf(kind, points[0]?.label, method)}${others.length > 0 && say`, and for ${listOf(others)}`}.`;
}

/** The shortest ring through an edge that lies on one. */
export function ringOf(graph: BeanGraph, edge: BeanEdge): Sentence {
  const cameFrom = new Map<BeanKey, BeanKey | undefined>([[edge.to, undefined]]);
  for (const key of cameFrom.keys()) {
    if (cameFrom.has(edge.from)) break;
    for (const { to, isInCycle } of graph.edgesFrom(key)) if (isInCycle && !cameFrom.has(to)) cameFrom.set(to, key);
  }
  const back: BeanKey[] = [];
  for (let key: BeanKey | undefined = edge.from; key; key = cameFrom.get(key)) back.push(key);
  const ring = [edge.from, ...back.reverse()];
  const names = ring.map((key) => nameOf(graph, key));
  const shown = names.length > 9 ? [...names.slice(0, 6), say`…`, ...names.slice(-2)] : names;
  return shown.flatMap((name, at) => say`${at > 0 && ' → '}${name}`);
}
