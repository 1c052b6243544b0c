import type { ClassDescriptor, MethodDescriptor } from './descriptors.ts';
import { CLASS, NATIVE_CLASSES, OBJECT, STRING, BOOLEAN, FUNCTION, WRAPPERS } from './native-types.ts';
import { IllegalArgumentException, NullPointerException } from './exceptions.ts';
import { Class, ClassLoader, isAnnotationType, Method, type ClassLike, type Runtime } from './reflection.ts';
import { Box } from './values/boxes.ts';

const classesByPrototype = new WeakMap<object, Class>();
/** The same classes by their constructors. Reading `prototype` from thousands of functions is slow. */
const classesByRuntime = new WeakMap<object, Class>();
/** Object literals and functions that were declared to be of an interface, like Java's anonymous classes. */
const adopted = new WeakMap<object, Class>();
const anonymousClasses = new WeakMap<Class, Class>();

/** The container asks many questions in a row about one bean. */
const latest: { prototype?: object; type?: Class } = { prototype: undefined, type: undefined };

const builtIn = (name: string): Class => ClassLoader.builtIn.resolve(name);

export function linkPrototype(runtime: Runtime, type: Class): void {
  classesByPrototype.set(runtime.prototype as object, type);
  classesByRuntime.set(runtime, type);
  latest.prototype = undefined;
}

/** Java's `value.getClass()`. It runs none of the value's code. */
export function getClass<T>(value: T): Class<T> {
  return classOfValue(value) as Class<T>;
}

function classOfValue(value: unknown): Class {
  switch (typeof value) {
    case 'string':
      return builtIn(STRING);
    case 'boolean':
      return builtIn(BOOLEAN);
    case 'bigint':
      return builtIn('java.lang.Long');
    case 'number':
      if (!Number.isInteger(value)) return builtIn('java.lang.Double');
      return builtIn(value === (value | 0) ? 'java.lang.Integer' : 'java.lang.Long');
    case 'function':
      return (
        adopted.get(value) ??
        classesByPrototype.get(Object.getPrototypeOf(value) as object) ??
        builtIn(classesByPrototype.has(value.prototype as object) ? CLASS : FUNCTION)
      );
    case 'symbol':
      return builtIn(OBJECT);
  }
  if (value == null) throw new NullPointerException('null has no class.');
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || prototype === Object.prototype) return adopted.get(value) ?? builtIn(OBJECT);
  return prototype === Box.prototype ? builtIn(WRAPPERS.get((value as Box).kind)!) : classOfPrototype(prototype);
}

function classOfPrototype(prototype: object): Class {
  if (prototype === latest.prototype) return latest.type as Class;
  let type = classesByPrototype.get(prototype);
  if (!type) classesByPrototype.set(prototype, (type = describeUndeclared(prototype)));
  latest.prototype = prototype;
  return (latest.type = type);
}

/** A class that the compile step never saw: one of JavaScript's own, or one from code that uses this as a library. */
function describeUndeclared(prototype: object): Class {
  const runtime = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value as Runtime | undefined;
  const parent = Object.getPrototypeOf(prototype) as object | null;
  const native = NATIVE_CLASSES.get(runtime);
  if (native) return builtIn(native);
  if (runtime === Class) return builtIn(CLASS);
  if (runtime === Method) return builtIn('java.lang.reflect.Method');
  if (!runtime) return parent ? classOfPrototype(parent) : builtIn(OBJECT);

  const superclass =
    runtime === Error ? builtIn('java.lang.RuntimeException') : classOfPrototype(parent ?? Object.prototype);
  const untyped = (count: number): MethodDescriptor['parameters'] =>
    Array.from({ length: count }, (_, index) => ({ name: `arg${index}`, type: { name: OBJECT } }));
  const methods = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
    .map(([name, { value }]) => ({ name, parameters: untyped((value as Runtime).length), returns: { name: OBJECT } }));
  const constructors = [{ name: 'constructor', parameters: untyped(runtime.length) }];
  return generateClass({ name: runtime.name || 'Anonymous', methods, constructors }, superclass).link(runtime);
}

/** A class that exists only at run time, such as a proxy's. No loader finds it by name. */
export function generateClass(
  descriptor: Partial<ClassDescriptor> & { name: string },
  superclass: Class,
  interfaces: readonly Class[] = [],
): Class {
  // Its supertypes may be generated too, so it has a loader of its own that holds them.
  const loader = new ClassLoader({ classes: [superclass, ...interfaces] });
  return new Class(
    {
      kind: 'class',
      origin: 'generated',
      superclass: { name: superclass.getName() },
      interfaces: interfaces.map((type) => ({ name: type.getName() })),
      ...descriptor,
    },
    loader,
  );
}

/** Makes an object literal or a function count as an instance of the interface that it was declared to be. */
export function adopt<T>(value: T, declared: Class): T {
  if (!declared.isInterface() || value == null) return value;
  const isLiteral = typeof value === 'function' || Object.getPrototypeOf(value) === Object.prototype;
  return !isLiteral || adopted.has(value) || declared.isInstance(value) ? value : adoptNew(value, declared);
}

/** The same for an object literal that has only just been made. */
export function adoptNew<T extends object>(value: T, declared: Class): T {
  let anonymous = anonymousClasses.get(declared);
  if (!anonymous) {
    anonymous = generateClass({ name: `${declared.getName()}$1` }, builtIn(OBJECT), [declared]).link(class {});
    anonymousClasses.set(declared, anonymous);
  }
  adopted.set(value, anonymous);
  return value;
}

export function toClass<T>(type: ClassLike<T>): Class<T> {
  const known = typeof type === 'function' ? classesByRuntime.get(type) : undefined;
  if (known) return known as Class<T>;
  if (type instanceof Class) return type;
  if (isAnnotationType(type)) return ClassLoader.current.resolve(type.annotationName) as Class<T>;
  if (isClassLike(type)) return classOfPrototype((type as Runtime).prototype as object) as Class<T>;
  throw new IllegalArgumentException('A class is needed here. For an interface, write classOf<Name>().');
}

export function isClassLike(value: unknown): value is ClassLike {
  return value instanceof Class || isAnnotationType(value) || (typeof value === 'function' && value.prototype != null);
}
