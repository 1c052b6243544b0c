import { groupBy } from '../../lang/groups.ts';
import type { SourceRange } from '../../lang/source.ts';
import type { ContextId, TraceEvent } from '../../trace/events.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';
import { markCycles } from './cycles.ts';
import { Edges } from './edges.ts';
import { markFailure } from './failure-path.ts';
import { recordHistories } from './history.ts';
import { addLayers } from './layers.ts';
import type { BeanEdge, BeanNode, ContextInfo, EdgePoint } from './model.ts';
import { Nodes } from './nodes.ts';

const MAX_DEFINITION_LINES = 2000;

const graphs = new WeakMap<TraceIndex, BeanGraph>();

export function graphOf(index: TraceIndex): BeanGraph {
  if (!graphs.has(index)) graphs.set(index, new BeanGraph(index));
  return graphs.get(index)!;
}

export class BeanGraph {
  readonly nodes: ReadonlyMap<BeanKey, BeanNode>;
  readonly edges: ReadonlyMap<string, BeanEdge>;
  readonly contexts: ReadonlyMap<ContextId, ContextInfo>;
  readonly #names: Nodes;
  readonly #byEvent: ReadonlyMap<number, BeanEdge[]>;
  readonly #outgoing: ReadonlyMap<BeanKey, BeanEdge[]>;
  readonly #incoming: ReadonlyMap<BeanKey, BeanEdge[]>;
  #byLine?: ReadonlyMap<string, BeanNode>;

  constructor(readonly index: TraceIndex) {
    this.#names = new Nodes(index);
    const edges = new Edges(index, this.#names);
    this.nodes = this.#names.all;
    this.contexts = this.#names.contexts;
    this.edges = edges.all;
    this.#byEvent = edges.byEvent;
    this.#outgoing = groupBy(edges.all.values(), ({ from }) => from);
    this.#incoming = groupBy(edges.all.values(), ({ to }) => to);
    addLayers(index, this.nodes);
    recordHistories(index, this.nodes);
    markCycles(this.edges.values());
    markFailure(this);
  }

  /** The bean that a name or an alias means in a context. */
  find(context: ContextId | undefined, name: string): BeanNode | undefined {
    return this.#names.find(context, name);
  }

  edgesFrom(key: BeanKey): readonly BeanEdge[] {
    return this.#outgoing.get(key) ?? [];
  }

  edgesTo(key: BeanKey): readonly BeanEdge[] {
    return this.#incoming.get(key) ?? [];
  }

  /** The edges that an event is about. A `create` span has the one that asked for its bean. */
  edgesOf(event: TraceEvent): readonly BeanEdge[] {
    return this.#byEvent.get(event.id) ?? [];
  }

  /** The reference that is written on a line, or else the innermost definition around it. */
  subjectAt(file: string, line: number): BeanNode | BeanEdge | undefined {
    const covers = (source?: SourceRange): boolean =>
      source?.file === file && source.line <= line && line <= source.endLine;
    const node = (this.#byLine ??= innermostByLine(this.nodes.values())).get(`${line} ${file}`);
    if (!node || node.source!.line === line) return node;
    const isHere = ({ source }: EdgePoint): boolean => covers(source) && !contains(source, node.source!);
    return this.edgesFrom(node.key).find(({ points }) => points.some(isHere)) ?? node;
  }
}

/** Of the definitions around a line, the one that starts last. Of several that start on one line, the first. */
function innermostByLine(nodes: Iterable<BeanNode>): Map<string, BeanNode> {
  const byLine = new Map<string, BeanNode>();
  for (const node of nodes) {
    const { source, isMachinery } = node;
    if (!source || isMachinery) continue;
    // A range comes from the sandbox, so its length is not to be trusted.
    for (let line = source.line; line <= Math.min(source.endLine, source.line + MAX_DEFINITION_LINES); line++) {
      const other = byLine.get(`${line} ${source.file}`);
      if (!other || other.source!.line < source.line) byLine.set(`${line} ${source.file}`, node);
    }
  }
  return byLine;
}

export function contains(outer: SourceRange | undefined, inner: SourceRange): boolean {
  return (
    outer?.file === inner.file &&
    (outer.line - inner.line || outer.column - inner.column) <= 0 &&
    (outer.endLine - inner.endLine || outer.endColumn - inner.endColumn) >= 0
  );
}
