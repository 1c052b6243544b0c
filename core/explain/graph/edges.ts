// What joins the beans: the references that are written, what was really injected, and advice.
import type { DeclaredReference, EventOf, TraceEvent } from '../../trace/events.ts';
import { beanKey, SCOPED_TARGET, type BeanKey, type TraceIndex } from '../trace-index.ts';
import { adviceOf } from './layers.ts';
import { edgeId, type BeanEdge, type BeanNode, type EdgeKind, type EdgePoint } from './model.ts';
import type { Nodes } from './nodes.ts';

/** A name that is only known once a placeholder or an expression in it has been resolved. */
const UNRESOLVED = /[$#]\{/;

export class Edges {
  readonly all = new Map<string, BeanEdge>();
  /** The edges that an event is about, by its id. A `create` span has the one that asked for its bean. */
  readonly byEvent = new Map<number, BeanEdge[]>();
  readonly #labels = new Set<string>();

  constructor(
    private readonly index: TraceIndex,
    private readonly nodes: Nodes,
  ) {
    for (const node of [...nodes.all.values()]) this.#declare(node);
    for (const event of index.events) this.#read(event);
  }

  #declare(node: BeanNode): void {
    if (!node.ownDefinition || !node.definition) return;
    const declaredAt = this.index.ofBean(node.key).findLast(({ type }) => type === 'defined')?.id;
    // A merged definition has what it inherits, but no longer names its parent.
    const parents = node.ownDefinition.references.filter(({ kind }) => kind === 'parent');
    for (const reference of [...parents, ...node.definition.references]) {
      const target = this.#targetOf(node, reference);
      if (target) this.#join(node.key, target.key, reference.kind, reference).declaredAt = declaredAt;
    }
  }

  #targetOf(node: BeanNode, { kind, target, inParent, inner }: DeclaredReference): BeanNode | undefined {
    // A definition whose parent has its own name inherits from the parent context.
    const isAbove = inParent || (kind === 'parent' && target === node.name);
    const found = this.nodes.find(isAbove ? this.nodes.contexts.get(node.context)?.parent : node.context, target);
    if (found || inner || UNRESOLVED.test(target)) return found;
    const name = target.replace(/^&+/, '');
    return this.nodes.add(node.context, isAbove ? `${name} (in the parent)` : name, 'missing');
  }

  #read(event: TraceEvent): void {
    if (event.bean === undefined) return;
    const key = beanKey(event.context, event.bean);
    if (!this.nodes.all.has(key)) return;
    if (event.type === 'injected') this.#inject(key, event);
    else if (event.type === 'create') this.#request(key, event);
    else if (event.type === 'candidates') this.#choose(key, event);
    else if (event.type === 'foreseen') this.#foresee(key, event);
    else if (event.type === 'proxy') this.#advise(key, event);
    else if (event.type === 'early-reference' && event.to !== null) this.#earlyReference(key, event, event.to);
  }

  #inject(holder: BeanKey, event: EventOf<'injected'>): void {
    for (const { bean, context, early } of event.targets) {
      const target = beanKey(context, bean);
      if (!this.nodes.all.has(target)) continue;
      const edge = this.#join(holder, target, event.kind, event, event);
      if (edge.wiredAt === undefined && !creationAround(this.index, event, event.bean)) edge.isDeferred = true;
      edge.wiredAt ??= event.id;
      if (early) edge.earlyAt ??= event.id;
    }
  }

  #foresee(holder: BeanKey, event: EventOf<'foreseen'>): void {
    const target = this.nodes.find(event.context, event.target);
    const isSettled = (each: TraceEvent): boolean =>
      each.type === 'injected' && each.kind === event.kind && each.label === event.label;
    const events = this.index.ofBean(holder);
    if (!target || events.some(isSettled)) return;
    // It follows from the definition, so it is there at the step of the failure, where the page opens.
    const edge = this.#join(holder, target.key, event.kind, event, event);
    edge.declaredAt ??= events.findLast(({ type }) => type === 'defined')?.id;
  }

  /** A bean that fails is never injected, so only its cause tells who wanted it. */
  #request(target: BeanKey, event: EventOf<'create'>): void {
    const { cause } = event;
    if (!('bean' in cause)) return;
    const holder = beanKey((creationAround(this.index, event, cause.bean) ?? event).context, cause.bean);
    if (!this.nodes.all.has(holder)) return;
    const edge = this.#join(holder, target, cause.kind, cause, event);
    const end = this.index.endOf(event.id);
    if (end?.error) edge.failedAt ??= end.id;
  }

  #choose(holder: BeanKey, event: EventOf<'candidates'>): void {
    const { context, kind, point: label, source, outcome, wanted } = event;
    const join = (target: BeanNode): BeanEdge => this.#join(holder, target.key, kind, { label, source }, event);
    if (outcome === 'none' && !this.#wasForgiven(event))
      join(this.nodes.add(context, `any ${wanted}`, 'missing')).failedAt ??= event.id;
    else if (outcome === 'assumed') join(this.nodes.add(context, `some ${wanted}`, 'assumed')).wiredAt ??= event.id;
    for (const { bean, verdict } of event.candidates) {
      const isTied = verdict === 'tied' && outcome === 'ambiguous';
      const target = isTied || verdict === 'chosen' ? this.nodes.find(context, bean) : undefined;
      if (!target) continue;
      const edge = join(target);
      edge.declaredAt ??= event.id;
      if (isTied) Object.assign(edge, { isTied, failedAt: edge.failedAt ?? event.id });
    }
  }

  /** Autowiring may find nothing for one constructor, and go on to another. */
  #wasForgiven(event: TraceEvent): boolean {
    const creation = creationAround(this.index, event, event.bean);
    if (!creation || this.index.endOf(creation.id)?.error) return false;
    return !this.index.childrenOf(creation.id).some(({ type }) => type === 'tolerated');
  }

  #advise(advised: BeanKey, event: EventOf<'proxy'>): void {
    const scoped = event.purpose === 'scope' && this.nodes.find(event.context, SCOPED_TARGET + event.bean);
    if (scoped) this.#join(advised, scoped.key, 'lookup', {}, event).wiredAt ??= event.id;
    for (const { bean, kind, source } of adviceOf(event)) {
      const aspect = bean === undefined ? undefined : this.nodes.find(event.context, bean);
      if (aspect) this.#join(aspect.key, advised, 'advises', { label: kind, source }, event).wiredAt ??= event.id;
    }
  }

  /** The edge has been declared or chosen by now, though the event does not say of which kind it is. */
  #earlyReference(target: BeanKey, event: TraceEvent, to: string): void {
    const holder = beanKey(event.context, to);
    for (const kind of ['constructor', 'property', 'autowired'] as const) {
      const edge = this.all.get(edgeId(holder, target, kind));
      if (!edge || edge.wiredAt !== undefined) continue;
      edge.earlyAt ??= event.id;
      this.#note(event, edge);
    }
  }

  #join(from: BeanKey, to: BeanKey, kind: EdgeKind, point: Partial<EdgePoint>, event?: TraceEvent): BeanEdge {
    const id = edgeId(from, to, kind);
    const edge = this.all.get(id) ?? this.#add({ id, from, to, kind, points: [] });
    const label = point.label === kind ? '' : (point.label ?? '');
    if (!this.#labels.has(`${id} ${label}`)) edge.points.push({ label, source: point.source });
    else if (point.source) edge.points.findLast((each) => each.label === label)!.source ??= point.source;
    this.#labels.add(`${id} ${label}`);
    if (event) this.#note(event, edge);
    return edge;
  }

  #add(edge: BeanEdge): BeanEdge {
    const definition = edge.kind === 'constructor' ? this.nodes.all.get(edge.from)?.definition : undefined;
    if (definition?.origin === '@Bean') edge.method = '@Bean';
    else if (definition?.parts.some(({ kind, name }) => kind === 'attribute' && name === 'factory-method'))
      edge.method = 'factory';
    this.all.set(edge.id, edge);
    return edge;
  }

  #note(event: TraceEvent, edge: BeanEdge): void {
    const edges = this.byEvent.get(event.id);
    if (!edges) this.byEvent.set(event.id, [edge]);
    else if (edges.at(-1) !== edge) edges.push(edge);
  }
}

/** The span in which `bean` is being made. It is nearly always the closest one, so the search stops early. */
export function creationAround(index: TraceIndex, event: TraceEvent, bean: string | undefined): TraceEvent | undefined {
  for (const span of index.ancestorsOf(event)) if (span.type === 'create' && span.bean === bean) return span;
  return undefined;
}
