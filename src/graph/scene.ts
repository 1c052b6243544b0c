// What is lit and marked on the drawing. Each node and edge picks its own part, so a step redraws only those that change.
import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import {
  diffGraphs,
  graphOf,
  momentAt,
  NO_MOMENT,
  searchBeans,
  type BeanGraph,
  type GraphDiff,
  type Moment,
} from '../../core/explain/graph/index.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../../core/explain/trace-index.ts';
import { groupBy } from '../../core/lang/groups.ts';
import type { Problem } from '../../core/trace/events.ts';
import type { PointcutMatch } from '../../core/workspace/types.ts';
import { useRun, useView } from '../state/index.ts';
import { useDrawing } from './drawing.ts';
import { useGraphOptions } from './options.ts';
import { isEdge, subjectOf, type Subject } from './subject.ts';

/** What a step does not change. */
interface SteadyScene {
  subject?: Subject;
  /** The beans that an edge joins to the selected one. */
  neighbours: ReadonlySet<BeanKey>;
  diff?: GraphDiff;
  /** The methods that the pointcut being tried matches, or may match. */
  matches?: ReadonlyMap<BeanKey, PointcutMatch[]>;
  /** What the search has found, while there is one. */
  found?: ReadonlySet<BeanKey>;
}

interface Scene extends SteadyScene {
  graph?: BeanGraph;
  step: number;
  moment: Moment;
  problems: ReadonlyMap<BeanKey | undefined, Problem[]>;
  /** The closed group that the keyboard is on. On a bean, it is the selection. */
  groupCursor?: string;
}

export const useScene = create<Scene>(() => ({
  step: -1,
  moment: NO_MOMENT,
  neighbours: new Set(),
  problems: new Map(),
}));

/** For a selector that is too slow to run at each step. It must stay the same function from one render to the next. */
export function useSteadyScene<T>(select: (scene: SteadyScene) => T): T {
  const selectOnce = useMemo(() => {
    const from = remembered((..._parts: unknown[]) => select(useScene.getState()));
    return ({ subject, neighbours, diff, matches, found }: Scene) => from(subject, neighbours, diff, matches, found);
  }, [select]);
  return useScene(useShallow(selectOnce));
}

/** The bean that a problem is about: the one it names, or else the one in whose definition it lies. */
export const problemsByBean = remembered((graph: BeanGraph, problems: Problem[]) =>
  groupBy(problems, ({ context, bean, source }) => {
    const named = bean === undefined ? undefined : graph.find(context, bean);
    const subject = named ?? (source && graph.subjectAt(source.file, source.line));
    return isEdge(subject) ? subject.from : subject?.key;
  }),
);

const matchesByBean = remembered((matches: PointcutMatch[]) =>
  groupBy(
    matches.filter(({ verdict }) => verdict.verdict !== 'no'),
    ({ context, bean }) => beanKey(context, bean),
  ),
);

const momentOf = remembered(momentAt);
const selectedIn = remembered(subjectOf);
const neighboursOf = remembered((graph: BeanGraph, subject: Subject | undefined) => {
  const edges = !subject || isEdge(subject) ? [] : [...graph.edgesFrom(subject.key), ...graph.edgesTo(subject.key)];
  return new Set(edges.flatMap(({ from, to }) => [from, to]));
});
const diffFrom = remembered((previous: TraceIndex, graph: BeanGraph) => diffGraphs(graphOf(previous), graph));
const foundBy = remembered(
  (graph: BeanGraph, query: string) => new Set(searchBeans(graph.nodes.values(), query).map(({ key }) => key)),
);

function update(): void {
  const graph = useDrawing.getState().drawing?.graph;
  const { index, previous, number, problems, stale } = useRun.getState();
  // Until the next layout is ready, the old drawing stays as it was.
  if (graph?.index !== index) return;
  const { step, selection, pointcut } = useView.getState();
  const { query, dismissedRun } = useGraphOptions.getState();
  useScene.setState({
    graph,
    step,
    moment: momentOf(graph, step),
    subject: selectedIn(graph, selection),
    neighbours: neighboursOf(graph, selectedIn(graph, selection)),
    diff: previous && dismissedRun !== number ? diffFrom(previous, graph) : undefined,
    problems: stale ? useScene.getState().problems : problemsByBean(graph, problems),
    matches: pointcut ? matchesByBean(pointcut.matches) : undefined,
    found: query.trim() ? foundBy(graph, query) : undefined,
  });
}

for (const store of [useDrawing, useRun, useView, useGraphOptions]) store.subscribe(update);

/** Gives the last result again while the arguments are the same. */
export function remembered<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { args: A; result: R } | undefined;
  return (...args) => {
    if (!last || args.some((each, at) => each !== last!.args[at])) last = { args, result: compute(...args) };
    return last.result;
  };
}
