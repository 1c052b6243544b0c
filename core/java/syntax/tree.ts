// The syntax tree as the grammar gives it.
import { NONE } from '../../lang/lists.ts';
import type { SourceRange } from '../../lang/source.ts';
import type { Place } from '../code.ts';
import { flatTreeOf, kinds, roles, type FlatTree } from './grammar.ts';
import { withoutUnicodeEscapes } from './literals.ts';
import type { Source } from './source.ts';

export class Node {
  parent?: Node;

  constructor(
    readonly source: Source,
    /** The grammar's rule, or the text of a keyword or a sign. */
    readonly type: string,
    readonly isNamed: boolean,
    /** The grammar's name for what it is to its parent. */
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    readonly children: readonly Node[],
  ) {}

  get written(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get text(): string {
    return this.source.hasUnicodeEscapes ? withoutUnicodeEscapes(this.written) : this.written;
  }

  get place(): Place {
    return this.source.place(this);
  }

  get range(): SourceRange {
    return this.source.range(this);
  }

  get firstToken(): Node {
    let token = this.children[0] ?? this;
    while (token.children.length > 0) token = token.children[0];
    return token;
  }

  /** Its children, less keywords and signs. */
  get parts(): readonly Node[] {
    return this.children.length === 0 ? NONE : this.children.filter(isPart);
  }

  /** The child in a role that the grammar always fills. */
  get(role: string): Node {
    return this.optional(role) as Node;
  }

  optional(role: string): Node | undefined {
    for (const child of this.children) if (child.role === role) return child;
    return undefined;
  }

  every(role: string): Node[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Node | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  all(type: string): Node[] {
    return this.children.filter((child) => child.type === type);
  }
}

const isPart = (node: Node): boolean => node.isNamed;

/** Undefined if the grammar refuses the text. */
export function parseTree(source: Source, outlined: string): Node | undefined {
  const flat = flatTreeOf(outlined);
  return flat && treeOf(source, flat);
}

export function treeOf(source: Source, flat: FlatTree): Node {
  /** The nodes whose parents are yet to come. */
  const waiting: Node[] = [];
  let top = 0;
  for (let at = 0; at < flat.length; at += 5) {
    const { type, isNamed } = kinds[flat[at]];
    const count = flat[at + 4];
    const children = count === 0 ? NONE : waiting.slice(top - count, top);
    const node = new Node(source, type, isNamed, roles[flat[at + 1]], flat[at + 2], flat[at + 3], children);
    for (let each = 0; each < count; each++) children[each].parent = node;
    top -= count;
    waiting[top++] = node;
  }
  const root = new Node(source, 'program', true, null, 0, source.text.length, waiting.slice(0, top));
  for (const child of root.children) child.parent = root;
  return root;
}
