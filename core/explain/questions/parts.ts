// The modules or the packages of a project, joined wherever a bean of one is given a bean of another.
import { groupBy } from '../../lang/groups.ts';
import { moduleOf } from '../../lang/paths.ts';
import { strongComponents } from '../graph/cycles.ts';
import { packagesIn } from '../graph/groups.ts';
import { graphOf, type BeanEdge, type BeanNode } from '../graph/index.ts';
import { distinctEndings } from '../graph/paths.ts';
import type { Facts } from '../problems/facts.ts';
import { dependencies } from './beans.ts';
import { definedBeans } from './known.ts';

export interface Part {
  /** A package's name, or a module's folder. */
  id: string;
  /** As much of that as sets it apart. */
  title: string;
  beans: BeanNode[];
}

export interface Joint {
  from: string;
  to: string;
  /** None, for a dependency that only the build has. */
  edges: BeanEdge[];
  /** The build does not let `from` see `to`, so this exists only through an interface or a name. */
  isUndeclared?: boolean;
  isInCycle?: boolean;
}

export interface Structure {
  parts: Map<string, Part>;
  joints: Joint[];
  /** The parts of each set that depend on one another. The largest comes first. */
  cycles: string[][];
}

export function packagesOf(facts: Facts): Structure {
  return structureOf(facts, '.', packagesIn(graphOf(facts.index)));
}

export function modulesOf(facts: Facts): Structure {
  const modules = facts.index.ofType('java')[0]?.project?.modules ?? [];
  const folders = modules.map(({ folder }) => folder).sort((a, b) => b.length - a.length);
  const idOf = (folder: string): string => folder.slice(0, -1) || 'the root module';
  const declared = new Map(modules.map(({ folder, needs }) => [idOf(folder), needs.map(idOf)]));
  const homeOf = ({ source, definition }: BeanNode): string | undefined =>
    source && definition?.origin !== 'actuator'
      ? idOf(folders.find((folder) => source.file.startsWith(folder)) ?? moduleOf(source.file))
      : undefined;
  return structureOf(facts, '/', homeOf, declared);
}

function structureOf(
  { index }: Facts,
  separator: '.' | '/',
  homeOf: (node: BeanNode) => string | undefined,
  declared: ReadonlyMap<string, string[]> = new Map(),
): Structure {
  const graph = graphOf(index);
  const ownerOf = (node: BeanNode): BeanNode => (node.outer && graph.nodes.get(node.outer)) || node;
  const homes = new Map(definedBeans(graph).map((node) => [node.key, homeOf(ownerOf(node))]));
  const members = groupBy(definedBeans(graph), ({ key }) => homes.get(key));
  const ids = [...new Set([...members.keys(), ...declared.keys()])].filter((id) => id !== undefined).sort();
  const titles = distinctEndings(ids, separator);
  const parts = new Map(ids.map((id) => [id, { id, title: titles.get(id)!, beans: members.get(id) ?? [] }]));

  const joints = new Map<string, Joint>();
  function joint(from: string, to: string): Joint {
    const key = JSON.stringify([from, to]);
    return joints.get(key) ?? joints.set(key, { from, to, edges: [] }).get(key)!;
  }
  for (const [key, from] of homes) {
    for (const edge of dependencies(graph, key, 'to')) {
      const to = homes.get(edge.to);
      if (from !== undefined && to !== undefined && from !== to) joint(from, to).edges.push(edge);
    }
  }
  for (const [from, needs] of declared) {
    const seen = new Set(needs);
    for (const each of seen) for (const next of declared.get(each) ?? []) seen.add(next);
    for (const to of needs) if (to !== from && parts.has(to)) joint(from, to);
    for (const each of joints.values())
      if (each.from === from && declared.has(each.to)) each.isUndeclared = !seen.has(each.to);
  }

  const all = [...joints.values()].sort((a, b) => b.edges.length - a.edges.length);
  const component = strongComponents(all);
  for (const each of all) each.isInCycle = component.get(each.from) === component.get(each.to);
  const sets = groupBy(
    ids.filter((id) => component.has(id)),
    (id) => component.get(id),
  );
  const cycles = [...sets.values()].filter(({ length }) => length > 1).sort((a, b) => b.length - a.length);
  return { parts, joints: all, cycles };
}

/** The shortest ring through the lightest joint of a cycle, which is the likeliest to be the one that should go. */
export function ringIn({ joints }: Structure, cycle: readonly string[]): Joint[] {
  const members = new Set(cycle);
  const inside = joints.filter(({ from, isInCycle }) => isInCycle && members.has(from));
  const lightest =
    inside.findLast(({ isUndeclared }) => isUndeclared) ??
    inside.findLast(({ edges }) => edges.length > 0) ??
    inside[0];
  const outgoing = groupBy(inside, ({ from }) => from);
  const cameBy = new Map([[lightest.to, lightest]]);
  for (const id of cameBy.keys())
    for (const next of outgoing.get(id) ?? []) if (!cameBy.has(next.to)) cameBy.set(next.to, next);
  const ring = [cameBy.get(lightest.from)!];
  while (ring[0] !== lightest) ring.unshift(cameBy.get(ring[0].from)!);
  return ring;
}
