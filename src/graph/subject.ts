// From the selection that all panes share to a bean or an edge of the graph, and back.
import { edgeId, type BeanEdge, type BeanGraph, type BeanNode } from '../../core/explain/graph/index.ts';
import { beanOf, select, type Selection } from '../state/index.ts';

export type Subject = BeanNode | BeanEdge;

export function subjectOf(graph: BeanGraph, selection: Selection | null): Subject | undefined {
  if (selection?.kind === 'line') return graph.subjectAt(selection.file, selection.line);
  const edge = selection?.kind === 'edge' && graph.edges.get(edgeId(selection.from, selection.to, selection.via));
  const key = beanOf(selection, graph.index);
  return edge || (key && graph.nodes.get(key));
}

export function isEdge(subject: Subject | undefined): subject is BeanEdge {
  return subject !== undefined && 'from' in subject;
}

export function selectEdge({ from, to, kind, points }: BeanEdge): void {
  select({ kind: 'edge', from, to, via: kind, ...points[0] });
}
