import { findFailure, innermostDiagnosis, type Failure } from '../timeline/failure.ts';
import { beanKey, type BeanKey } from '../trace-index.ts';
import type { BeanGraph } from './bean-graph.ts';
import type { BeanEdge } from './model.ts';

/** The beans that were being made when the run failed, outermost first, and then those that the last could not have. */
export function failurePathOf(graph: BeanGraph): BeanKey[] {
  const path = keysOf(findFailure(graph.index));
  const broken = path.slice(-1).flatMap((key) => graph.edgesFrom(key).filter(({ failedAt }) => failedAt !== undefined));
  return [...new Set([...path, ...broken.map(({ to }) => to)])];
}

/** The last request of a failed path began no creation, so only the exception says which edge it was. */
export function markFailure(graph: BeanGraph): void {
  const failure = findFailure(graph.index);
  const diagnosis = innermostDiagnosis(failure?.moment.error);
  const path = keysOf(failure);
  if (!failure || !diagnosis || path.length === 0) return;
  const isAtFault = ({ to, isInCycle, wiredAt, earlyAt }: BeanEdge): boolean => {
    if (diagnosis.code === 'dependency-cycle')
      return !!isInCycle && (wiredAt ?? earlyAt) === undefined && path.includes(to);
    const { kind, name } = graph.nodes.get(to)!;
    return kind !== 'bean' && name === diagnosis.subject;
  };
  for (const edge of graph.edgesFrom(path.at(-1)!).filter(isAtFault)) edge.failedAt ??= failure.moment.id;
}

function keysOf(failure: Failure | undefined): BeanKey[] {
  return failure?.path.map(({ context, bean }) => beanKey(context, bean!)) ?? [];
}
