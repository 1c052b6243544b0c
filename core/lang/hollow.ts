// A class whose code cannot run here still has to be constructed, wired and proxied. This gives it empty bodies.
import { some } from './lists.ts';
import { OBJECT } from './native-types.ts';
import {
  ClassLoader,
  defaultValueOf,
  defineBridges,
  defineMethod,
  defineNames,
  generateClass,
  getClass,
  type Class,
  type Method,
  type Runtime,
} from './reflection.ts';

/** The class of what a stand-in's factory method returns. */
export const UNKNOWN_CLASS = '(unknown)';

const implementations = new WeakMap<Class, Class>();
const deferred = new WeakMap<Runtime, (() => void)[]>();

/** A stand-in answers whatever the user's code calls on it with null. It must not pass for a promise or a collection. */
const ANY_METHOD: object = new Proxy(
  {},
  {
    get: (target, name) =>
      typeof name === 'symbol' || name in target || name === 'then' ? Reflect.get(target, name) : () => null,
  },
);

export function hollowRuntime(type: Class): Runtime {
  const superclass = type.getSuperclass();
  // A built-in superclass is left out: its constructor would be given none of the arguments that it needs.
  const base =
    superclass?.isHollow() && !superclass.supertypes().has(type) ? (superclass.runtime as Runtime<object>) : Object;
  const runtime = base === Object ? class {} : class extends base {};
  Object.defineProperty(runtime, 'name', { value: type.getSimpleName() });
  if (type.isStandIn()) Object.setPrototypeOf(runtime.prototype, ANY_METHOD);
  if (type.isHollow() && !type.isStandIn() && !hasStaticMethods(type)) deferMethods(runtime);
  withMethods(runtime, () => defineEmptyMethods(type, runtime));
  return runtime;
}

function hasStaticMethods(type: Class): boolean {
  return some(type.supertypes(), ({ descriptor }) => descriptor.methods?.some((method) => method.static) ?? false);
}

/** Most hollow objects are never called. So a prototype gets its methods when something is first not found on it. */
function deferMethods(runtime: Runtime): void {
  const prototype = runtime.prototype as object;
  const parent = Object.getPrototypeOf(prototype) as object;
  const steps: (() => void)[] = [];
  function finished(): object {
    Object.setPrototypeOf(prototype, parent);
    deferred.delete(runtime);
    for (const step of steps.splice(0)) step();
    return prototype;
  }
  deferred.set(runtime, steps);
  const trap = new Proxy(Object.create(parent) as object, {
    get: (_, key, receiver) => Reflect.get(typeof key === 'symbol' ? parent : finished(), key, receiver),
    has: (_, key) => Reflect.has(typeof key === 'symbol' ? parent : finished(), key),
  });
  Object.setPrototypeOf(prototype, trap);
}

/** Does a `step` that defines or changes the methods of a class: at once, or in its turn when they are first wanted. */
export function withMethods(runtime: Runtime, step: () => void): void {
  if (!deferred.get(runtime)?.push(step)) step();
}

function defineEmptyMethods(type: Class, runtime: Runtime): void {
  // A built-in class that has no runtime has its code in tables.
  const methods = type.allMethods().filter((method) => type.isHollow() || !method.isBySignature);
  for (const [holder, isStatic] of [
    [runtime, true],
    [runtime.prototype as object, false],
  ] as const) {
    const held = methods.filter((method) => method.isStatic() === isStatic);
    defineNames(holder, held);
    for (const method of held) defineMethod(holder, method.key, () => emptyResult(method));
  }
  defineBridges(type, methods, runtime.prototype as object);
}

function emptyResult(method: Method): unknown {
  if (method.descriptor.returns.name === 'void') return undefined;
  const value = defaultValueOf(method.getReturnType());
  return typeof value === 'bigint' && !method.isBySignature ? 0 : value;
}

/** Whether the methods of this value are empty, so that what they return says nothing. */
export function isHollowObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && getClass(value).isHollow();
}

/** An object that stands for what code that does not run here would have made. */
export function hollowInstance(type: Class): object {
  return new (hollowClassFor(type).runtime as Runtime<object>)();
}

/** The same, when not even its class is known. */
export function unknownObject(): object {
  return hollowInstance(ClassLoader.current.resolve(UNKNOWN_CLASS));
}

function hollowClassFor(type: Class): Class {
  if (type.isHollow() && !type.isInterface()) return type;
  if (type.getName() === OBJECT) return ClassLoader.current.resolve(UNKNOWN_CLASS);
  let implementation = implementations.get(type);
  if (!implementation) {
    const name = `${type.getName()}$Assumed`;
    implementation = type.isInterface()
      ? generateClass({ name }, ClassLoader.builtIn.resolve(OBJECT), [type])
      : generateClass({ name }, type.boxed());
    implementations.set(type, implementation);
  }
  return implementation;
}
