import { interned } from '../../lang/interned.ts';
import type { Node } from './tree.ts';

export const RESERVED: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(
    /\s+/,
  ),
);

const RESERVED_PART = new RegExp(`(?:^|\\.)(?:${[...RESERVED].join('|')})(?:\\.|$)`);

/** The grammar takes a keyword for a name wherever the keyword itself cannot stand. */
export class KeywordAsName extends Error {}

export function nameOf(node: Node): string {
  const isDotted = node.type === 'scoped_identifier';
  if (isDotted && node.children.length > 0) return node.parts.map(nameOf).join('.');
  const name = interned(node.text);
  if (isDotted ? RESERVED_PART.test(name) : RESERVED.has(name)) throw new KeywordAsName(name);
  return name;
}
