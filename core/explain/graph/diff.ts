// What an edit did to the graph.
import type { BeanKey } from '../trace-index.ts';
import type { BeanGraph } from './bean-graph.ts';
import type { BeanEdge, BeanNode } from './model.ts';

export type Change = 'added' | 'rewired' | 'changed';

export interface GraphDiff {
  /** By the keys of the later graph. A bean that is both rewired and changed counts as rewired. */
  nodes: ReadonlyMap<BeanKey, Change>;
  removed: BeanNode[];
  addedEdges: ReadonlySet<string>;
}

export function diffGraphs(before: BeanGraph, after: BeanGraph): GraphDiff {
  const nodes = new Map<BeanKey, Change>();
  const addedEdges = new Set<string>();
  for (const node of after.nodes.values()) {
    if (!isDefined(node)) continue;
    const old = before.nodes.get(node.key);
    if (!isDefined(old)) {
      nodes.set(node.key, 'added');
      continue;
    }
    // A bean that was never finished has had no chance to be autowired or advised.
    const wereBothMade = wasMade(old) && wasMade(node);
    const [was, is] = [wiringOf(before, old, wereBothMade), wiringOf(after, node, wereBothMade)];
    const added = [...is].filter(([point]) => !was.has(point));
    for (const [, edge] of added) addedEdges.add(edge.id);
    if (added.length > 0 || was.size !== is.size) nodes.set(node.key, 'rewired');
    else if (textOf(old) !== textOf(node)) nodes.set(node.key, 'changed');
  }
  const removed = [...before.nodes.values()].filter((node) => isDefined(node) && !isDefined(after.nodes.get(node.key)));
  return { nodes, removed, addedEdges };
}

function isDefined(node: BeanNode | undefined): node is BeanNode {
  return node?.ownDefinition !== undefined;
}

function wasMade({ history }: BeanNode): boolean {
  return history.some(({ phase }) => phase === 'ready');
}

function wiringOf(graph: BeanGraph, { key, ownDefinition }: BeanNode, withObserved: boolean): Map<string, BeanEdge> {
  const written = new Set(ownDefinition!.references.map(({ kind, label }) => `${kind} ${label ?? ''}`));
  const edges = [
    ...graph.edgesFrom(key).filter(({ kind }) => kind !== 'advises'),
    ...graph.edgesTo(key).filter(({ kind }) => kind === 'advises'),
  ];
  const wiring = new Map<string, BeanEdge>();
  for (const edge of edges) {
    for (const { label } of edge.points) {
      const counts = written.has(`${edge.kind} ${label}`) || (withObserved && !edge.isDeferred);
      if (counts) wiring.set(`${edge.id} ${label}`, edge);
    }
  }
  return wiring;
}

/** What is inherited is left out, since a definition is merged only if its bean is made. */
function textOf({ ownDefinition }: BeanNode): string {
  return ownDefinition!.parts.map(({ name, text }) => `${name}=${text}`).join('\n');
}
