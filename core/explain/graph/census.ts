// How many of some beans or edges are in each state at a step. A group may hold thousands, and a step has one frame.
import { addToGroup } from '../../lang/groups.ts';
import { countWhile } from '../../lang/lists.ts';
import type { BeanGraph } from './bean-graph.ts';
import { stateAt } from './history.ts';
import type { BeanEdge, BeanNode } from './model.ts';
import { statusOf, type Status } from './names.ts';

/** Gives the number that are in a state at a step. */
type Census<State> = (state: State, step: number) => number;

/** What has become of an edge by some step. A bundle is in the first of these that any of its edges is in. */
export const CONDITIONS = ['broken', 'early', 'wired', 'dangling', 'declared', 'unread'] as const;
export type Condition = (typeof CONDITIONS)[number];

export function censusOfBeans(nodes: readonly BeanNode[]): Census<Status> {
  return censusOf(nodes, turnsOf, (node, step) => statusOf(node, stateAt(node, step)));
}

export function censusOfEdges(graph: BeanGraph, edges: readonly BeanEdge[]): Census<Condition> {
  function turns({ from, declaredAt, wiredAt, earlyAt, failedAt }: BeanEdge): number[] {
    const firstRead = graph.nodes.get(from)!.history.find(({ phase }) => phase !== 'unread')?.since;
    return [firstRead, declaredAt, wiredAt, earlyAt, failedAt].filter((step) => step !== undefined).sort(ascending);
  }
  return censusOf(edges, turns, (edge, step) => conditionOf(graph, edge, step));
}

export function conditionOf(graph: BeanGraph, edge: BeanEdge, step: number): Condition {
  const hasCome = (id: number | undefined): boolean => id !== undefined && id <= step;
  const { kind } = graph.nodes.get(edge.to)!;
  const from = graph.nodes.get(edge.from)!;
  if (stateAt(from, step).phase === 'unread') return 'unread';
  if (hasCome(edge.failedAt)) return 'broken';
  if (kind === 'missing' || kind === 'left-out') return 'dangling';
  if (hasCome(edge.earlyAt)) return 'early';
  if (hasCome(edge.wiredAt) || edge.kind === 'parent' || edge.kind === 'reported') return 'wired';
  return hasCome(edge.declaredAt) ? 'declared' : 'unread';
}

function turnsOf({ history }: BeanNode): number[] {
  return history.map(({ since }) => since);
}

/** `turns` are the steps at which an item's state may change, in order. */
function censusOf<T, State>(
  items: readonly T[],
  turns: (item: T) => number[],
  stateOf: (item: T, step: number) => State,
): Census<State> {
  const arrivals = new Map<State, number[]>();
  const departures = new Map<State, number[]>();
  for (const item of items) {
    let state = stateOf(item, -Infinity);
    addToGroup(arrivals, state, -Infinity);
    for (const step of turns(item)) {
      const next = stateOf(item, step);
      if (next === state) continue;
      addToGroup(departures, state, step);
      addToGroup(arrivals, (state = next), step);
    }
  }
  for (const steps of [...arrivals.values(), ...departures.values()]) steps.sort(ascending);
  return (state, step) => countUpTo(arrivals.get(state), step) - countUpTo(departures.get(state), step);
}

function countUpTo(steps: readonly number[] = [], last: number): number {
  return countWhile(steps.length, (at) => steps[at] <= last);
}

function ascending(a: number, b: number): number {
  return a === b ? 0 : a - b;
}
