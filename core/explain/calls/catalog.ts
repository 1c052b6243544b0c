// What can be called once the boot is over: the beans of the open containers, and their methods.
import type { ClassDescriptor, MethodDescriptor, TypeRef } from '../../lang/descriptors.ts';
import { addToGroup } from '../../lang/groups.ts';
import type { ContextId, EventOf, ObjectId, TraceEvent } from '../../trace/events.ts';
import { Wording } from '../timeline/index.ts';
import { beanKey, SCOPED_TARGET, type BeanKey, type TraceIndex } from '../trace-index.ts';

export interface CallableBean {
  key: BeanKey;
  name: string;
  context: ContextId | undefined;
  scope: string;
  className: string | undefined;
  proxy?: EventOf<'proxy'>;
}

interface CallableMethod extends MethodDescriptor {
  /** How many pieces of advice a call passes. */
  adviceCount: number;
}

interface Prototype {
  bean: CallableBean;
  instance: ObjectId;
  label: string;
}

export class Catalog {
  readonly beans: readonly CallableBean[];
  readonly classes: ReadonlyMap<string, ClassDescriptor>;
  /** There was a container, and every one has been closed or has failed. */
  readonly isClosed: boolean;
  /** That of the expressions which are offered and typed. Without it they are TypeScript. */
  readonly language?: 'java';
  readonly #byKey = new Map<BeanKey, CallableBean>();

  constructor(private readonly index: TraceIndex) {
    this.classes = new Map(index.ofType('classes').flatMap(({ classes }) => classes.map((each) => [each.name, each])));
    const count = (wanted: string): number =>
      [...this.classes.values()].filter(({ origin }) => origin === wanted).length;
    if (count('java') > 0 && count('java') >= count('typescript')) this.language = 'java';
    const closed = closedContexts(index);
    for (const event of index.events)
      if (event.bean !== undefined && !closed.has(event.context)) this.#learn(event, event.bean);
    this.beans = [...this.#byKey.values()].filter(({ name }) => !name.startsWith(SCOPED_TARGET));
    this.isClosed = closed.size > 0 && index.ofType('context').every(({ context }) => closed.has(context));
  }

  /** The bean to offer first: one with advice, or else one with methods. */
  mostTelling(): CallableBean | undefined {
    const callable = (bean: CallableBean): boolean => this.methodsOf(bean).length > 0;
    const advised = this.beans.find((bean) => bean.proxy?.purpose === 'advice' && callable(bean));
    return advised ?? this.beans.find(callable) ?? this.beans.at(0);
  }

  /** An interface proxy has the methods of its interfaces and no others. */
  methodsOf({ className, proxy }: CallableBean): CallableMethod[] {
    const types = [...(proxy?.kind === 'interface' || !className ? [] : [className]), ...(proxy?.interfaces ?? [])];
    return this.methodsOfTypes(types).map((method) => {
      const named = proxy?.methods.filter((each) => each.method.name === method.name) ?? [];
      // Each of Java's overloads is a method of its own.
      const own = this.#isJava(className) ? named.filter((each) => isOverload(each.method.signature, method)) : named;
      const advised = own.find((each) => !each.unreachable);
      return { ...method, adviceCount: advised?.advice.length ?? 0 };
    });
  }

  /** Public instance methods, inherited ones too. In Java, also those that a class of the same package could call. */
  methodsOfTypes(names: readonly string[]): MethodDescriptor[] {
    const methods = new Map<string, MethodDescriptor[]>();
    for (const type of this.#hierarchy(names)) {
      const isJava = type.origin === 'java';
      const isVisible = ({ visibility = 'public' }: MethodDescriptor): boolean =>
        isJava ? visibility !== 'private' : visibility === 'public';
      const isHidden = (method: MethodDescriptor): boolean =>
        methods.get(method.name)?.some((below) => !isJava || overrides(below, method)) ?? false;
      const own = (type.methods ?? []).filter((each) => !each.static && isVisible(each) && !isHidden(each));
      for (const method of own) addToGroup(methods, method.name, method);
    }
    return [...methods.values()].flat();
  }

  /** Whether the code of a bean's class does not run here. */
  isHollow({ className }: CallableBean): boolean {
    return this.#isJava(className) && !this.index.runsJava;
  }

  /** Whether an expression can make one with `new`. */
  canConstruct({ kind, abstract, local, origin }: ClassDescriptor): boolean {
    return (
      kind === 'class' && !abstract && (origin === 'typescript' || (origin === 'java' && !local && this.index.runsJava))
    );
  }

  #isJava(className: string = ''): boolean {
    return this.classes.get(className.replace(/\$\$.*/, ''))?.origin === 'java';
  }

  beanOfType(type: string): CallableBean | undefined {
    return this.beans.find(({ className = '' }) => this.#hierarchy([className]).some(({ name }) => name === type));
  }

  /** The prototypes that have been handed out and not destroyed, newest first. */
  prototypes(): Prototype[] {
    const { index } = this;
    const destroyed = new Set(index.ofType('destroy').map(({ instance }) => instance));
    return index
      .ofType('instantiated')
      .toReversed()
      .flatMap(({ context, bean: name = '', instance }) => {
        const bean = this.#byKey.get(beanKey(context, name));
        if (bean?.scope !== 'prototype' || instance === undefined || destroyed.has(instance)) return [];
        return { bean, instance, label: Wording.of(index).label(instance) ?? name };
      });
  }

  /** The workspace's classes that are events by their name or their superclass, or that a listener method takes. */
  eventClasses(): string[] {
    const classes = [...this.classes.values()];
    const listeners = classes
      .flatMap(({ methods = [] }) => methods)
      .filter(({ annotations }) => annotations?.some(({ type }) => type.endsWith('EventListener')));
    const heard = new Set(listeners.map(({ parameters }) => parameters.at(0)?.type.name));
    return classes
      .filter((each) => this.canConstruct(each))
      .filter(({ name, superclass }) => heard.has(name) || name.endsWith('Event') || superclass?.name.endsWith('Event'))
      .map(({ name }) => name);
  }

  isActive(scope: string): boolean {
    return this.index.ofType('scope').findLast((each) => each.scope === scope)?.change === 'begin';
  }

  #hierarchy(names: readonly string[]): ClassDescriptor[] {
    const queue = new Set(names);
    for (const name of queue) {
      const { superclass, interfaces = [] } = this.classes.get(name) ?? {};
      for (const parent of superclass ? [superclass, ...interfaces] : interfaces) queue.add(parent.name);
    }
    return [...queue].flatMap((name) => this.classes.get(name) ?? []);
  }

  #learn(event: TraceEvent, name: string): void {
    const { context } = event;
    const key = beanKey(context, name);
    const known = this.#byKey.get(key);
    if (event.type === 'definition-removed') this.#byKey.delete(key);
    else if (event.type === 'defined') {
      const { abstract, infrastructure, scope, className, parent, origin } = event.definition;
      const inherited = parent === null ? undefined : this.#declaredClass(beanKey(context, parent));
      if (!abstract && !infrastructure && origin !== 'actuator' && event.outer === undefined)
        this.#byKey.set(key, { key, name, context, scope, className: className ?? inherited });
    } else if (!known) return;
    else if (event.type === 'create') known.scope = event.scope;
    else if (event.type === 'proxy') Object.assign(known, { proxy: event, className: event.targetClass });
    else if ((event.type === 'instantiated' || event.type === 'replaced') && !known.proxy)
      known.className = event.className;
  }

  #declaredClass(key: BeanKey): string | undefined {
    return this.index.ofBean(key).findLast((event) => event.type === 'defined')?.definition.className ?? undefined;
  }
}

/** One with advice shows the most, and a setter or one of `Object`'s the least. */
export function mostTellingMethod(methods: CallableMethod[]): CallableMethod | undefined {
  const worth = ({ name, adviceCount }: CallableMethod): number =>
    adviceCount - (/^(set[A-Z]|(equals|canEqual|hashCode)$)/.test(name) ? 100 : 0);
  return methods.toSorted((a, b) => worth(b) - worth(a)).at(0);
}

function overrides({ parameters: own }: MethodDescriptor, { parameters }: MethodDescriptor): boolean {
  return (
    own.length === parameters.length &&
    parameters.every(({ type }, at) => type.variable || type.name === own[at].type.name)
  );
}

/** `signature` is as the trace has it: `sell(List<String>, int)`. */
function isOverload(signature: string, { parameters }: MethodDescriptor): boolean {
  let bare = signature;
  for (let shorter; (shorter = bare.replace(/<[^<>]*>/g, '')) !== bare;) bare = shorter;
  const written = bare.slice(bare.indexOf('(')).match(/[^(), ]+/g) ?? [];
  const fits = ({ variable, array, name }: TypeRef, text: string): boolean =>
    variable || (array ? /(\]|\.\.\.)$/.test(text) : name.split(/[.$]/).at(-1) === text.split(/[.$]/).at(-1));
  return written.length === parameters.length && parameters.every(({ type }, at) => fits(type, written[at]));
}

function closedContexts(index: TraceIndex): Set<ContextId | undefined> {
  const closed = new Set<ContextId | undefined>();
  for (const { id, phase, context } of index.ofType('phase')) {
    if (phase === 'close' || (phase === 'refresh' && index.endOf(id)?.error)) closed.add(context);
    else if (phase === 'refresh') closed.delete(context);
  }
  return closed;
}
