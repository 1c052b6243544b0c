// The classes of proxies. An interface proxy extends nothing of the target's, and a class proxy is a subclass of it.
import { javaEquals, javaHashCode } from '../../jdk/index.ts';
import { groupBy } from '../../lang/groups.ts';
import {
  ClassLoader,
  classOf,
  defineBridges,
  defineMethod,
  defineNames,
  generateClass,
  getClass,
  OBJECT,
  overloadFor,
  withMethods,
  type Class,
  type Method,
  type Runtime,
} from '../../lang/index.ts';
import { isIntroduction, peekAdvice, pointcutOf } from '../advice/advisor-parts.ts';
import type { Advice } from '../contracts/advice.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import type { Advised, SpringProxy } from '../contracts/proxy.ts';
import { advisableMethods, argumentsOf, resultForCode, TO_STRING } from '../methods.ts';
import { SingletonTargetSource } from '../targets/simple-sources.ts';
import type { AdvisedSupport } from './advised-support.ts';

/** What a proxy does with whatever is asked of it. */
export interface ProxyHandler {
  readonly config: AdvisedSupport;
  /** It has one argument for each parameter. */
  invoke(proxy: object, method: Method, args: unknown[]): unknown;
  /** For what is no method in Java's sense: an accessor, or a member that has a symbol for a name. */
  withTarget<T>(action: (target: object) => T): T;
}

export const handlers = new WeakMap<object, ProxyHandler>();

export interface ProxyShape {
  /** Null for an interface proxy. */
  superclass: Class | null;
  interfaces: readonly Class[];
  isOpaque: boolean;
  /** The code behind it does not run here. */
  isHollow: boolean;
}

/** The generated classes of each workspace, by their shapes, and the last number of each kind of name. */
const generated = new WeakMap<ClassLoader, { classes: Map<string, Class>; numbers: Map<string, number> }>();
const proxyClasses = new WeakSet<Class>();
const identities = new WeakMap<Class, number>();
let lastIdentity = 0;

export function isProxyClass(type: Class): boolean {
  return proxyClasses.has(type);
}

export function proxyClassFor(shape: ProxyShape): Class {
  const { superclass, interfaces, isOpaque, isHollow } = shape;
  const known = generated.get(ClassLoader.current) ?? { classes: new Map(), numbers: new Map() };
  generated.set(ClassLoader.current, known);
  const key = [isOpaque, isHollow, superclass && identityOf(superclass), ...interfaces.map(identityOf)].join();
  let type = known.classes.get(key);
  if (!type) {
    const prefix = superclass ? `${superclass.getName()}$$SpringCGLIB$$` : 'jdk.proxy2.$Proxy';
    const number = (known.numbers.get(prefix) ?? -1) + 1;
    known.numbers.set(prefix, number);
    known.classes.set(key, (type = generate(prefix + number, shape)));
    proxyClasses.add(type);
  }
  return type;
}

/** Two classes may have one name, if they are declared in functions. */
function identityOf(type: Class): number {
  if (!identities.has(type)) identities.set(type, ++lastIdentity);
  return identities.get(type)!;
}

/** The methods that a proxy of this shape passes along its chain. */
export function interceptedMethods({ superclass, interfaces }: ProxyShape): Method[] {
  const inherited = superclass ? advisableMethods(superclass) : [];
  const isNew = (method: Method): boolean => !inherited.some((each) => each.overrides(method, superclass!));
  const added = interfaces.flatMap(advisableMethods).filter(isNew);
  const overridable = inherited.filter(
    (method) =>
      !method.isFinal() &&
      method.getVisibility() !== 'private' &&
      (method.getVisibility() !== 'package' ||
        method.getDeclaringClass().getPackageName() === superclass!.getPackageName()) &&
      (method.isWrittenInJava || !method.descriptor.optional),
  );
  const declaresToString = [...inherited, ...added].some((method) => method.signatureKey === TO_STRING.signatureKey);
  return [...overridable, ...added, ...(declaresToString ? [] : [TO_STRING])];
}

function generate(name: string, shape: ProxyShape): Class {
  const { superclass, interfaces, isOpaque, isHollow } = shape;
  const markers = isOpaque ? [classOf<SpringProxy>()] : [classOf<SpringProxy>(), classOf<Advised>()];
  const type = generateClass({ name }, superclass ?? ClassLoader.builtIn.resolve(OBJECT), [
    ...new Set([...interfaces, ...markers]),
  ]);
  if (!isHollow) type.link(superclass ? class extends (superclass.runtime as Runtime<object>) {} : class {});
  Object.defineProperty(type.runtime, 'name', { value: type.getSimpleName() });
  withMethods(type.runtime, () => defineInterceptors(type, shape));
  return type;
}

function defineInterceptors(type: Class, shape: ProxyShape): void {
  const { superclass, isOpaque, isHollow } = shape;
  const prototype = type.runtime.prototype as object;
  const define = (key: PropertyKey, value: (this: object, ...args: unknown[]) => unknown): void =>
    defineMethod(prototype, key, value);

  if (!isHollow) forwardTheRest(prototype, shape);
  const intercepted = interceptedMethods(shape);
  defineNames(prototype, intercepted);
  for (const [key, overloads] of groupBy(intercepted, (method) => method.key)) {
    define(key, function (...given) {
      const method = overloadFor(overloads, given);
      return resultForCode(method, handlerOf(this).invoke(this, method, argumentsOf(method, given)));
    });
  }
  for (const method of isOpaque ? [] : classOf<Advised>().getMethods()) {
    const name = method.getName();
    const isTaken = intercepted.some((each) => each.getName() === name) || superclass?.methodsNamed(name).length;
    const namesake = isTaken && (Reflect.get(prototype, name) as (...args: unknown[]) => unknown);
    define(name, function (...args) {
      // A list has an `indexOf` too, so only advice or an advisor as the argument tells them apart.
      const isMeant = !namesake || (name === 'indexOf' && isAdviceOrAdvisor(args[0]));
      return isMeant ? method.invoke(handlerOf(this).config, ...args) : namesake.apply(this, args);
    });
  }
  // A proxy answers these itself, unless it has them from an interface that it proxies.
  for (const [key, answer] of OWN_ANSWERS) if (superclass || !Object.hasOwn(prototype, key)) define(key, answer);
  if (!superclass) defineBridges(type, intercepted, prototype);
}

function isAdviceOrAdvisor(value: unknown): boolean {
  return [classOf<Advice>(), classOf<Advisor>()].some((kind) => kind.isInstance(value));
}

function handlerOf(proxy: object): ProxyHandler {
  const handler = handlers.get(proxy);
  if (!handler) throw new TypeError('A method of a proxy was called without the proxy as its this.');
  return handler;
}

/** A target that is looked up at each call is not asked for. */
function identityOfTarget({ config }: ProxyHandler): unknown {
  const source = config.getTargetSource();
  return source instanceof SingletonTargetSource ? source.getTarget() : source;
}

function hashOfTarget(this: object): number {
  return (javaHashCode(identityOfTarget(handlerOf(this))) + 13) | 0;
}

const OWN_ANSWERS = new Map<string, (this: object, other: unknown) => unknown>([
  ['equals', isEqualProxy],
  [`equals(${OBJECT})`, isEqualProxy],
  ['hashCode', hashOfTarget],
  ['hashCode()', hashOfTarget],
]);

function isEqualProxy(this: object, other: unknown): boolean {
  const [ours, theirs] = [handlerOf(this), handlers.get(other as object)];
  if (this === other || !theirs || getClass(this) !== getClass(other)) return this === other;
  const partsOf = (handler: ProxyHandler): unknown[] => [
    identityOfTarget(handler),
    ...handler.config
      .getAdvisors()
      .flatMap((each) => [peekAdvice(each) ?? each, isIntroduction(each) ? null : pointcutOf(each)]),
  ];
  return javaEquals(partsOf(ours), partsOf(theirs));
}

/** Java has getters where TypeScript has accessors and an interface's properties, so those reach the target, unadvised. */
function forwardTheRest(prototype: object, { superclass, interfaces }: ProxyShape): void {
  const forward = (key: PropertyKey, isMethod: boolean): object =>
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object): unknown {
        if (!isMethod) return handlers.get(this)?.withTarget((target) => Reflect.get(target, key));
        return (...args: unknown[]) =>
          handlerOf(this).withTarget((target) => Reflect.apply(Reflect.get(target, key), target, args));
      },
      set(this: object, value: unknown): void {
        handlerOf(this).withTarget((target) => Reflect.set(target, key, value));
      },
    });
  for (const type of superclass ? [] : interfaces.flatMap((each) => [...each.supertypes()])) {
    for (const field of type.getDeclaredFields()) if (!field.isStatic()) forward(field.getName(), false);
  }
  if (!superclass) return;
  for (
    let holder = superclass.runtime.prototype;
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    if (getClass(Object.create(holder) as object).descriptor.origin === 'java') continue;
    for (const key of Reflect.ownKeys(holder)) {
      const isDescribed = key === 'constructor' || (typeof key === 'string' && superclass.methodsNamed(key).length > 0);
      if (isDescribed || Object.hasOwn(prototype, key)) continue;
      forward(key, typeof Object.getOwnPropertyDescriptor(holder, key)?.value === 'function');
    }
  }
}
