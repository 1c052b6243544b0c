// Tree-sitter's tree, copied out of WebAssembly in one pass, because each call across that boundary is slow.
import grammarBytes from 'tree-sitter-java-orchard/tree-sitter-java_orchard.wasm?bytes';
import { Language, Parser } from 'web-tree-sitter';
import runtimeBytes from 'web-tree-sitter/web-tree-sitter.wasm?bytes';
import { abridge, type Abridged } from './abridge.ts';

/**
 * The nodes below the root, each after its children, as five numbers: its places in `kinds` and `roles`, its start and
 * its end, and how many children it has. It is cheap to send to another thread.
 */
export type FlatTree = Int32Array;

const LEAF =
  /identifier$(?<!scoped_.*)|^(?!class).*_literal$|^(void|boolean|integral|floating_point)_type$|^modifier$|^visibility$/;

const PLAIN_NAME = /^[\w.]+$/;

/**
 * The functions of tree-sitter's WebAssembly that move its cursor, each of which takes the tree's address. They keep
 * the cursor in a buffer of their own. `TreeCursor` copies it in and out at each call, which doubles the cost. They are
 * not documented, so package.json names one exact version.
 */
type CursorFunctions = Record<`_ts_tree_cursor_${CursorMove | CursorQuestion}_wasm`, (tree: number) => number>;
type CursorMove = 'new' | 'delete' | `goto_${'first_child' | 'next_sibling' | 'parent'}`;
type CursorQuestion = 'current_node_type_id' | 'current_field_id' | 'start_index' | 'end_index';

let loading: Promise<void> | undefined;
let wasm: CursorFunctions;
export let roles: (string | null)[];
let parser: Parser | undefined;
export let kinds: { type: string; isNamed: boolean; isLeaf: boolean }[];
let stringKind: number;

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
  stringKind = language.idForNodeType('string_literal', true)!;
  roles = language.fields;
  parser = new Parser().setLanguage(language);
}

export function javaParser(): Parser {
  if (!parser) throw new Error('The Java parser is used before it has been loaded.');
  return parser;
}

/** Undefined if the grammar refuses the text. */
export function flatTreeOf(outlined: string): FlatTree | undefined {
  const abridged = abridge(outlined);
  // Its recovery from an error is slow, and of no use here.
  const tree = javaParser().parse(abridged.text, null, { progressCallback: ({ hasError }) => hasError });
  if (!tree) return void javaParser().reset();
  try {
    // Asking this leaves the root in the buffer, where a new cursor starts.
    const { hasError, descendantCount } = tree.rootNode;
    return hasError ? undefined : copy((tree as unknown as number[])[0], descendantCount, abridged, outlined);
  } finally {
    tree.delete();
  }
}

function copy(tree: number, most: number, { starts, ends }: Abridged, outlined: string): FlatTree {
  const {
    _ts_tree_cursor_goto_first_child_wasm: goDown,
    _ts_tree_cursor_goto_next_sibling_wasm: goOn,
    _ts_tree_cursor_goto_parent_wasm: goUp,
    _ts_tree_cursor_current_node_type_id_wasm: kindAt,
    _ts_tree_cursor_current_field_id_wasm: roleAt,
    _ts_tree_cursor_start_index_wasm: startAt,
    _ts_tree_cursor_end_index_wasm: endAt,
  } = wasm;
  const flat = new Int32Array(most * 5);
  let size = 0;
  /** For each node that is not finished: its kind, its role and its start, and how many siblings came before it. */
  const open: number[] = [];
  let siblings = 0;
  wasm._ts_tree_cursor_new_wasm(tree);
  for (let hasMore = goDown(tree); hasMore;) {
    let kind = kindAt(tree);
    const { type, isNamed, isLeaf } = kinds[kind];
    let role = isNamed || type === ';' ? roleAt(tree) : 0;
    let start = starts[startAt(tree)];
    const isDotted = type === 'scoped_identifier';
    const end = !isNamed ? start + type.length : isLeaf || isDotted ? ends[endAt(tree) - 1] : 0;
    const isWhole = isDotted ? PLAIN_NAME.test(outlined.slice(start, end)) : end > 0;
    if (!isWhole && goDown(tree)) {
      open.push(kind, role, start, siblings);
      siblings = 0;
      continue;
    }
    if (type === 'character_literal' && outlined[start] === '"') kind = stringKind;
    const last = end || ends[endAt(tree) - 1];
    // The last child of a node ends it too.
    for (let children = 0; ;) {
      flat[size++] = kind;
      flat[size++] = role;
      flat[size++] = start;
      flat[size++] = last;
      flat[size++] = children;
      siblings++;
      if ((hasMore = goOn(tree)) || open.length === 0) break;
      goUp(tree);
      children = siblings;
      siblings = open.pop()!;
      start = open.pop()!;
      role = open.pop()!;
      kind = open.pop()!;
    }
  }
  wasm._ts_tree_cursor_delete_wasm(tree);
  return flat.subarray(0, size);
}
