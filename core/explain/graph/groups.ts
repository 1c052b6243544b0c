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
  const named = beans.map((node) => {
    const owner = ownerOf(graph, node);
    return { node, name: grouping === 'file' ? (owner.source?.file ?? 'no file') : packageTitle(owner) };
  });
  return [...groupBy(named, ({ node, name }) => `${grouping} ${node.context} ${name}`)].flatMap(([id, members]) => {
    const [{ node, name }] = members;
    const cut = grouping === 'file' ? name.lastIndexOf('/') : name.lastIndexOf('.', name.lastIndexOf('.') - 1);
    const place = [name.slice(0, Math.max(cut, 0)), hasContexts ? `context ${node.context}` : ''];
    const beans = members.map((member) => member.node);
    return inParts({ id, title: name.slice(cut + 1), note: place.filter(Boolean).join(' · '), beans });
  });
}

/** An inner bean goes with its owner, and a bean that is only referred to goes with the first that refers to it. */
function ownerOf(graph: BeanGraph, node: BeanNode): BeanNode {
  const isReferredTo = node.kind === 'missing' || node.kind === 'assumed';
  const key = isReferredTo ? graph.edgesTo(node.key)[0]?.from : node.outer;
  const owner = key && key !== node.key && graph.nodes.get(key);
  return owner ? ownerOf(graph, owner) : node;
}

function packageTitle({ className }: BeanNode): string {
  return packageOf(className ?? '') || 'no package';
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
const MAX_READABLE = 120;

/** A large project is best met as a map of its files, if it has enough of them to make one. */
export function suggestedGrouping(graph: BeanGraph): Grouping {
  const beans = [...graph.nodes.values()].filter(({ isMachinery }) => !isMachinery);
  if (beans.length <= MAX_READABLE) return 'none';
  const files = new Set(beans.map(({ source }) => source?.file).filter(Boolean)).size;
  // With a file for each class, it is the packages that make the map.
  if (files * 3 > beans.length) return new Set(beans.map(packageTitle)).size >= 4 ? 'package' : 'none';
  return files >= 4 ? 'file' : 'none';
}
