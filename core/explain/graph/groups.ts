import { groupBy } from '../../lang/groups.ts';
import { packageOf } from '../../lang/names.ts';
import type { BeanGraph } from './bean-graph.ts';
import type { BeanNode } from './model.ts';
import { titleOf } from './names.ts';

export type Grouping = 'none' | 'file' | 'package';

export interface Group {
  id: string;
  title: string;
  note: string;
  beans: BeanNode[];
}

/** A larger group is cut into parts, so that each can be opened and read. */
const MAX_GROUP = 200;

export function groupsOf(graph: BeanGraph, beans: BeanNode[], grouping: 'file' | 'package'): Group[] {
  const hasContexts = new Set(beans.map(({ context }) => context)).size > 1;
  const packageTitle = packagesIn(graph);
  const named = beans.map((node) => {
    const owner = ownerOf(graph, node);
    return { node, name: grouping === 'file' ? (owner.source?.file ?? 'no file') : packageTitle(owner) };
  });
  const groups = groupBy(named, ({ node, name }) => `${grouping} ${node.context} ${name}`);
  const names = [...groups.values()].map(([{ name }]) => name);
  const endings = grouping === 'file' ? distinctEndings(names, '/', 1) : distinctEndings(names, '.', 2);
  const alike = groupBy(names, String);
  return [...groups].flatMap(([id, members]) => {
    const [{ node, name }] = members;
    const ending = endings.get(name)!;
    const isInSeveral = alike.get(name)!.length > 1;
    const place = [name.slice(0, -ending.length).slice(0, -1), hasContexts ? `context ${node.context}` : ''];
    const title = isInSeveral ? `${ending} (${node.context})` : ending;
    return inParts({ id, title, note: place.filter(Boolean).join(' · '), beans: members.map((each) => each.node) });
  });
}

/** For each path or package, as many of its last parts as set it apart from the others, and at least `least`. */
export function distinctEndings(names: string[], separator: string, least: number): Map<string, string> {
  const endings = new Map<string, string>();
  let open = [...new Set(names)];
  for (let length = least; open.length > 0; length++) {
    const byEnding = groupBy(open, (name) => name.split(separator).slice(-length).join(separator));
    for (const [ending, [name, other]] of byEnding) if (other === undefined) endings.set(name, ending);
    open = open.filter((name) => !endings.has(name));
  }
  return endings;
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

/** Past this many beans, no window can show them all with their names. */
const MAX_READABLE = 32;

/** A large project is best met as a map of its files, if it has enough of them to make one. */
export function suggestedGrouping(graph: BeanGraph): Grouping {
  const beans = [...graph.nodes.values()].filter(({ isMachinery }) => !isMachinery);
  return beans.length <= MAX_READABLE ? 'none' : bestGrouping(graph, beans);
}

export function bestGrouping(graph: BeanGraph, beans: BeanNode[]): Grouping {
  const files = new Set(beans.map(({ source }) => source?.file).filter(Boolean)).size;
  // With a file for each class, it is the packages that make the map.
  if (files * 3 > beans.length) return new Set(beans.map(packagesIn(graph))).size >= 4 ? 'package' : 'none';
  return files >= 4 ? 'file' : 'none';
}
