// Wraps the methods of the workspace's own classes, once. Call tracing and weaving both work from inside the wrapper.
import { groupBy } from '../../lang/groups.ts';
import { getClass, overloadFor, withMethods, type Class, type Method } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { isProxyClass } from '../proxy/proxy-class.ts';
import { callDepth, isFollowed, observe } from './direct-calls.ts';

type Body = (...args: unknown[]) => unknown;

/** Runs the advice that is woven into a method, around `body`. It gives undefined for a method that has none. */
export type Weaver = (method: Method) => ((receiver: unknown, args: unknown[], body: Body) => unknown) | undefined;

/** Deeper calls run unwrapped, so that recursion has as much stack as it would with no tracing. */
const MAX_DEPTH = 100;

const instrumented = new WeakSet<object>();
const weavers = new WeakMap<Class, Weaver[]>();

/** Makes calls of the object's methods appear in the trace, from now on. */
export function traceCallsOn(object: unknown): void {
  if (typeof object === 'object' && object !== null) traceCallsOf(getClass(object), true);
}

/** Instruments classes whose code has been loaded. The rest are instrumented when an instance becomes a bean. */
export function traceCalls(classes: readonly Class[]): void {
  for (const type of classes) traceCallsOf(type, false);
}

function traceCallsOf(type: Class, isInUse: boolean): void {
  if (type.descriptor.kind !== 'class' || isProxyClass(type) || type.isUnloaded()) return;
  if (type.isHollow()) {
    if (isInUse) instrument(type);
  } else {
    for (const each of type.hierarchy()) if (each.source && each.descriptor.methods) instrument(each);
  }
}

/** Java's classes are loaded one by one, as they are needed. */
export function classLoaded(type: Class): void {
  if (tracer || weavers.has(type)) traceCallsOf(type, false);
}

/** Returns the function that takes the weaver out again. */
export function weave(classes: readonly Class[], weaver: Weaver): () => void {
  for (const type of classes) traceCallsOf(type, true);
  for (const type of classes) weavers.set(type, [...(weavers.get(type) ?? []), weaver]);
  return () => {
    for (const type of classes) {
      weavers.set(
        type,
        weavers.get(type)!.filter((each) => each !== weaver),
      );
    }
  };
}

function instrument(type: Class): void {
  const { runtime } = type;
  if (instrumented.has(runtime)) return;
  instrumented.add(runtime);
  withMethods(runtime, () => {
    // A hollow class has its inherited methods as its own.
    const methods = type.isHollow() ? type.allMethods() : type.getDeclaredMethods();
    for (const isStatic of [false, true]) {
      const own = methods.filter((each) => each.isStatic() === isStatic);
      for (const overloads of groupBy(own, ({ key }) => key).values())
        wrap(isStatic ? runtime : (runtime.prototype as object), overloads);
    }
  });
}

function wrap(holder: object, overloads: Method[]): void {
  const name = overloads[0].key;
  const property = Object.getOwnPropertyDescriptor(holder, name);
  if (typeof property?.value !== 'function' || !property.writable) return;
  const original = property.value as Body;
  // A Proxy keeps the function's name, its length and whether it is async.
  const wrapper: Body = new Proxy(original, {
    apply(_original, receiver: unknown, args: unknown[]): unknown {
      const method = overloadFor(overloads, args);
      // As in a JVM, a class is woven once, however many contexts ask for it.
      const woven = weavers.get(method.getDeclaringClass())?.[0]?.(method);
      const run: Body = (...values) => {
        const body = (): unknown => Reflect.apply(original, receiver, values);
        if (!isFollowed(receiver)) return body();
        if (callDepth() >= MAX_DEPTH && !woven) return unwrapped(body);
        return observe(receiver, method, values, Reflect.get(receiver, name) !== wrapper, body);
      };
      return woven ? woven(receiver, args, run) : run(...args);
    },
  });
  function unwrapped(body: () => unknown): unknown {
    Reflect.set(holder, name, original);
    try {
      return body();
    } finally {
      Reflect.set(holder, name, wrapper);
    }
  }
  Reflect.set(holder, name, wrapper);
}
