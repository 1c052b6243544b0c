// Tree-sitter's tree, copied out of WebAssembly in one pass, because each call across that boundary is slow.
import grammarBytes from 'tree-sitter-java-orchard/tree-sitter-java_orchard.wasm?bytes';
import { Language, Parser } from 'web-tree-sitter';
import runtimeBytes from 'web-tree-sitter/web-tree-sitter.wasm?bytes';
import type { SourceRange } from '../../lang/source.ts';
import type { Place } from '../code.ts';
import { withoutUnicodeEscapes } from './literals.ts';
import type { Source } from './source.ts';

const LEAF =
  /identifier$(?<!scoped_.*)|^(?!class).*_literal$|^(void|boolean|integral|floating_point)_type$|^modifier$|^visibility$/;

const PLAIN_NAME = /^[\w.]+$/;

/**
 * The functions of tree-sitter's WebAssembly that move its cursor, each of which takes the tree's address. They keep
 * the cursor in a buffer of their own. `TreeCursor` copies it in and out at each call, which doubles the cost.
 */
type CursorFunctions = Record<`_ts_tree_cursor_${CursorMove | CursorQuestion}_wasm`, (tree: number) => number>;
type CursorMove = 'new' | 'delete' | `goto_${'first_child' | 'next_sibling' | 'parent'}`;
type CursorQuestion = 'current_node_type_id' | 'current_field_id' | 'start_index' | 'end_index';

let loading: Promise<void> | undefined;
let wasm: CursorFunctions;
let roles: (string | null)[];
let parser: Parser | undefined;
let kinds: { type: string; isNamed: boolean; isLeaf: boolean }[];

export function loadJavaParser(): Promise<void> {
  return (loading ??= load());
}

async function load(): Promise<void> {
  const [runtime, grammar] = await Promise.all([runtimeBytes(), grammarBytes()]);
  // Emscripten adds the module's functions to the object that configures it.
  const module = { wasmBinary: runtime };
  await Parser.init(module);
  wasm = { ...module } as unknown as CursorFunctions;
  const language = await Language.load(grammar);
  kinds = language.types.map((type, id) => ({ type, isNamed: language.nodeTypeIsNamed(id), isLeaf: LEAF.test(type) }));
  roles = language.fields;
  parser = new Parser().setLanguage(language);
}

export function javaParser(): Parser {
  if (!parser) throw new Error('The Java parser is used before it has been loaded.');
  return parser;
}

const NONE: readonly Node[] = [];

export class Node {
  children: readonly Node[] = NONE;

  constructor(
    readonly source: Source,
    /** The grammar's rule, or the text of a keyword or a sign. */
    readonly type: string,
    readonly isNamed: boolean,
    /** The grammar's name for what it is to its parent. */
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    readonly parent?: Node,
  ) {}

  get written(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get text(): string {
    return withoutUnicodeEscapes(this.written);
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
  get parts(): Node[] {
    return this.children.filter(isPart);
  }

  /** The child in a role that the grammar always fills. */
  get(role: string): Node {
    return this.optional(role) as Node;
  }

  optional(role: string): Node | undefined {
    return this.children.find((child) => child.role === role);
  }

  every(role: string): Node[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  all(type: string): Node[] {
    return this.children.filter((child) => child.type === type);
  }
}

const isPart = (node: Node): boolean => node.isNamed;

/** Undefined if the grammar refuses the text. */
export function parseTree(source: Source, outlined: string): Node | undefined {
  // Its recovery from an error is slow, and of no use here.
  const tree = javaParser().parse(outlined, null, { progressCallback: ({ hasError }) => hasError });
  if (!tree) return void javaParser().reset();
  try {
    // Asking this leaves the root in the buffer, where a new cursor starts.
    return tree.rootNode.hasError ? undefined : copy((tree as unknown as number[])[0], source);
  } finally {
    tree.delete();
  }
}

function copy(tree: number, source: Source): Node {
  const {
    _ts_tree_cursor_goto_first_child_wasm: goDown,
    _ts_tree_cursor_goto_next_sibling_wasm: goOn,
    _ts_tree_cursor_goto_parent_wasm: goUp,
    _ts_tree_cursor_current_node_type_id_wasm: kindAt,
    _ts_tree_cursor_current_field_id_wasm: roleAt,
    _ts_tree_cursor_start_index_wasm: startAt,
    _ts_tree_cursor_end_index_wasm: endAt,
  } = wasm;
  const root = new Node(source, 'program', true, null, 0, source.text.length);
  /** The nodes whose parents are not finished, and where each of those parents' children start among them. */
  const waiting: Node[] = [];
  const firsts = [0];
  wasm._ts_tree_cursor_new_wasm(tree);
  for (let parent: Node | undefined = goDown(tree) ? root : undefined; parent;) {
    const { type, isNamed, isLeaf } = kinds[kindAt(tree)];
    const start = startAt(tree);
    const role = isNamed || type === ';' ? roles[roleAt(tree)] : null;
    const node: Node = new Node(
      source,
      type,
      isNamed,
      role,
      start,
      isNamed ? endAt(tree) : start + type.length,
      parent,
    );
    waiting.push(node);
    const isWhole = !isNamed || isLeaf || (type === 'scoped_identifier' && PLAIN_NAME.test(node.written));
    if (!isWhole && goDown(tree)) {
      parent = node;
      firsts.push(waiting.length);
      continue;
    }
    while (parent && !goOn(tree)) {
      parent.children = waiting.splice(firsts.pop()!);
      goUp(tree);
      parent = parent.parent;
    }
  }
  wasm._ts_tree_cursor_delete_wasm(tree);
  return root;
}
