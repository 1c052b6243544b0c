// A class whose code cannot run here still has to be constructed, wired and proxied. This gives it empty bodies.
import type { MethodDescriptor } from './descriptors.ts';
import { OBJECT } from './native-types.ts';
import { ClassLoader, generateClass, getClass, type Class, type Runtime } from './reflection.ts';

/** The class of what a stand-in's factory method returns. */
export const UNKNOWN_CLASS = '(unknown)';

const implementations = new WeakMap<Class, Class>();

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
  for (const method of type.allMethods()) {
    Object.defineProperty(method.isStatic() ? runtime : runtime.prototype, method.getName(), {
      value: () => emptyResult(method.descriptor, method.getReturnType()),
      writable: true,
      configurable: true,
    });
  }
  return runtime;
}

function emptyResult({ returns }: MethodDescriptor, type: Class): unknown {
  if (returns.name === 'void') return undefined;
  if (!type.isPrimitive()) return null;
  return returns.name === 'boolean' ? false : 0;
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
