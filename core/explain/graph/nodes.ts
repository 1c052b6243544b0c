// Which beans a trace has, and which of them a name means.
import { filenameOf } from '../../lang/paths.ts';
import type { ContextId, DefinitionSnapshot, EventOf, TraceEvent } from '../../trace/events.ts';
import { beanKey, type BeanKey, type TraceIndex } from '../trace-index.ts';
import type { BeanNode, ContextInfo, NodeKind } from './model.ts';
import { shortType } from './names.ts';

export class Nodes {
  readonly all = new Map<BeanKey, BeanNode>();
  readonly contexts = new Map<ContextId, ContextInfo>();
  /** From each alias to the name that it stands for, which may be an alias too. */
  readonly #aliases = new Map<BeanKey, string>();

  constructor(private readonly index: TraceIndex) {
    for (const { context: id = 0, className, title, parentContext } of index.ofType('context'))
      this.contexts.set(id, { id, className, title, parent: parentContext });
    for (const { context = 0, what, name, source } of index.ofType('read')) {
      const info = this.contexts.get(context);
      // Spring Boot's own configuration classes have no source.
      if (info && (source || what !== 'configuration'))
        info.readFirst ??= (what === 'xml' ? filenameOf(name) : shortType(name)) || undefined;
    }
    for (const event of index.events) if (event.bean !== undefined) this.#read(event, event.bean);
    for (const { context = 0, alias } of index.ofType('alias')) {
      const node = this.#own(context, alias);
      if (node && node.name !== alias && !node.aliases.includes(alias)) node.aliases.push(alias);
    }
    for (const { context, bean, why, className, source } of index.ofType('left-out')) {
      const isShown = bean !== undefined && (why === 'profile' || why === 'condition');
      if (isShown && !this.all.has(beanKey(context, bean)))
        Object.assign(this.add(context, bean, 'left-out'), { leftOutBy: why, className: className ?? null, source });
    }
  }

  /** The bean that a reference in `context` means: there or in an ancestor, or else one that was left out. */
  find(context: ContextId | undefined, reference: string): BeanNode | undefined {
    const found: BeanNode[] = [];
    const searched = new Set<ContextId>();
    let name = reference.replace(/^&+/, '');
    for (let id = context; id !== undefined && !searched.has(id); id = this.contexts.get(id)?.parent) {
      searched.add(id);
      name = this.#canonical(id, name);
      const node = this.all.get(beanKey(id, name));
      if (node && node.kind !== 'missing') found.push(node);
    }
    return found.find(({ kind }) => kind !== 'left-out') ?? found[0];
  }

  /** Gives the node of that name if there is one already. */
  add(context: ContextId | undefined, name: string, kind: NodeKind): BeanNode {
    const key = beanKey(context, name);
    const node: BeanNode = this.all.get(key) ?? {
      key,
      context: context ?? 0,
      name,
      kind,
      className: null,
      scope: 'singleton',
      aliases: [],
      isStandIn: false,
      isMachinery: false,
      layers: [],
      history: [],
    };
    this.all.set(key, node);
    return node;
  }

  #own(context: ContextId, name: string): BeanNode | undefined {
    return this.all.get(beanKey(context, this.#canonical(context, name)));
  }

  #canonical(context: ContextId, name: string): string {
    if (!this.#aliases.has(beanKey(context, name))) return name;
    const chain = new Set([name]);
    for (const each of chain) chain.add(this.#aliases.get(beanKey(context, each)) ?? each);
    return [...chain].at(-1)!;
  }

  #read(event: TraceEvent, bean: string): void {
    const { context } = event;
    switch (event.type) {
      case 'defined':
        return this.#define(this.add(context, bean, 'bean'), event);
      case 'definition-changed':
        this.add(context, bean, 'bean').ownDefinition = event.definition;
        return describe(this.add(context, bean, 'bean'), event.definition);
      case 'definition-merged':
        return describe(this.add(context, bean, 'bean'), event.definition);
      case 'alias':
        return void this.#aliases.set(beanKey(context, event.alias), bean);
      case 'create':
        return void (this.add(context, bean, 'bean').scope = event.scope);
      case 'instantiated':
        return this.#instantiate(this.add(context, bean, event.how === 'assumed' ? 'assumed' : 'bean'), event);
    }
  }

  #define(node: BeanNode, { definition, outer, source }: EventOf<'defined'>): void {
    this.#aliases.delete(node.key);
    node.source = source;
    node.ownDefinition = definition;
    node.outer = outer === undefined ? undefined : beanKey(node.context, outer);
    describe(node, definition);
    // An advisor or a pointcut that an aop element defines is drawn as the edge that it leads to.
    node.isMachinery =
      definition.infrastructure ||
      definition.origin.startsWith('aop:') ||
      (node.outer !== undefined && !!this.all.get(node.outer)?.isMachinery);
  }

  #instantiate(node: BeanNode, { how, className, standIn, parent }: EventOf<'instantiated'>): void {
    if (how === 'factory-bean') return void (node.productClass = className);
    // A generated subclass says less than the class that was written, and a stand-in's factory makes who knows what.
    const isNamed = node.className !== null && (className.includes('$$') || className.startsWith('('));
    if (!isNamed) node.className = className.replace(/\$\$.*/, '');
    node.isStandIn = standIn === true;
    // What a context registers for itself, such as `environment`, it registers right in a phase.
    if (how === 'registered' && parent !== null && this.index.events[parent].type === 'phase') node.isMachinery = true;
  }
}

function describe(node: BeanNode, definition: DefinitionSnapshot): void {
  node.definition = definition;
  node.kind = node.outer ? 'inner' : definition.abstract ? 'template' : 'bean';
  node.className = definition.className;
  node.scope = definition.scope;
}
