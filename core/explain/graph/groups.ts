import { groupBy } from '../../lang/groups.ts';
import { packageOf } from '../../lang/names.ts';
import type { BeanGraph } from './bean-graph.ts';
import type { BeanNode } from './model.ts';
import { titleOf } from './names.ts';
import { distinctEndings, MIN_GROUPS, parentsFor } from './paths.ts';

export type Grouping = 'none' | 'file' | 'package';

export interface Group {
  id: string;
  title: string;
  note: string;
  beans: BeanNode[];
  /** What it opens into, if it stands for several packages or files and has too many beans to show. */
  inner?(): Group[];
}

/** A larger group is cut into parts, so that each can be opened and read. */
const MAX_GROUP = 200;

/** The names of more groups than this cannot be read at once. Nor can those of more beans. */
const MAX_READABLE = 32;
const MAX_INNER_GROUPS = 16;

/** Where there would be more than `most`, packages or folders are gathered in their parents. */
export function groupsOf(
  graph: BeanGraph,
  beans: BeanNode[],
  grouping: 'file' | 'package',
  most: number = MAX_READABLE,
): Group[] {
  const hasContexts = new Set(beans.map(({ context }) => context)).size > 1;
  const separator = grouping === 'file' ? '/' : '.';
  const homeOf = grouping === 'file' ? ({ source }: BeanNode) => source?.file ?? 'no file' : packagesIn(graph);
  const homes = beans.map((node) => homeOf(ownerOf(graph, node)));
  const parents = parentsFor(homes, separator, most);
  const named = beans.map((node, at) => ({ node, name: parents.get(homes[at]) ?? homes[at], home: homes[at] }));
  const groups = [...groupBy(named, ({ node, name }) => `${node.context} ${name}`).values()];
  const names = groups.map(([{ name }]) => name);
  const endings = distinctEndings(names, separator);
  const alike = groupBy(names, String);
  return groups.flatMap((members) => {
    const [{ node, name, home }] = members;
    const ending = endings.get(name)!;
    const below = parents.has(home) ? `${separator}*` : '';
    const place = [name.slice(0, -ending.length).slice(0, -1), hasContexts ? `context ${node.context}` : ''];
    const group: Group = {
      id: `${grouping} ${node.context} ${name}${below}`,
      title: ending + below + (alike.get(name)!.length > 1 ? ` (${node.context})` : ''),
      note: place.filter(Boolean).join(' · '),
      beans: members.map((each) => each.node),
    };
    const hasInner = below !== '' && members.length > MAX_INNER_GROUPS;
    return hasInner
      ? { ...group, inner: () => groupsOf(graph, group.beans, grouping, MAX_INNER_GROUPS) }
      : inParts(group);
  });
}

/** An inner bean goes with its owner, and a bean that is only referred to goes with the first that refers to it. */
function ownerOf(graph: BeanGraph, node: BeanNode): BeanNode {
  const isReferredTo = node.kind === 'missing' || node.kind === 'assumed';
  const key = isReferredTo ? graph.edgesTo(node.key)[0]?.from : node.outer;
  const owner = key && key !== node.key && graph.nodes.get(key);
  return owner ? ownerOf(graph, owner) : node;
}

/** A bean belongs with the class that declares it, such as that of its `@Bean` method. One in XML belongs with its own class. */
export function packagesIn({ index }: BeanGraph): (node: BeanNode) => string {
  const declaring = new Map(index.ofType('classes')[0]?.classes.map(({ source, name }) => [source?.file, name]));
  return ({ source, className }) =>
    packageOf((source && declaring.get(source.file)) ?? className ?? '') || 'no package';
}

function inParts(group: Group): Group[] {
  if (group.beans.length <= MAX_GROUP) return [group];
  const count = Math.ceil(group.beans.length / MAX_GROUP);
  return Array.from({ length: count }, (_, part) => {
    const beans = group.beans.slice(part * MAX_GROUP, (part + 1) * MAX_GROUP);
    const note = `${titleOf(beans[0])} … ${titleOf(beans.at(-1)!)}`;
    return { id: `${group.id} ${part}`, title: `${group.title} ${part + 1}/${count}`, note, beans };
  });
}

/** A large project is best met as a map of its files, if it has enough of them to make one. */
export function suggestedGrouping(graph: BeanGraph): Grouping {
  const beans = [...graph.nodes.values()].filter(({ isMachinery }) => !isMachinery);
  return beans.length <= MAX_READABLE ? 'none' : bestGrouping(graph, beans);
}

export function bestGrouping(graph: BeanGraph, beans: BeanNode[]): Grouping {
  const files = new Set(beans.map(({ source }) => source?.file).filter(Boolean)).size;
  // With a file for each class, it is the packages that make the map.
  if (files * 3 > beans.length) return new Set(beans.map(packagesIn(graph))).size >= MIN_GROUPS ? 'package' : 'none';
  return files >= MIN_GROUPS ? 'file' : 'none';
}
