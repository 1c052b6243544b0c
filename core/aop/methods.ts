// What proxies and pointcuts need to know about methods.
import {
  argumentsToJava,
  arrayOf,
  boxedAs,
  ClassLoader,
  toJava,
  getClass,
  Method,
  OBJECT,
  STRING,
  type Annotation,
  type Class,
} from '../lang/index.ts';
import { appended } from '../lang/lists.ts';

const objectMethod = (name: string, returns: string): Method =>
  new Method(ClassLoader.builtIn.resolve(OBJECT), { name, parameters: [], returns: { name: returns } });

export const TO_STRING: Method = objectMethod('toString', STRING);

/** Every class has these, which is why `execution(* get*(..))` gives every bean a proxy. */
export const OBJECT_METHODS: readonly Method[] = [
  TO_STRING,
  objectMethod('getClass', 'java.lang.Class'),
  objectMethod('hashCode', 'int'),
];

const ownClasses = new WeakMap<Class, boolean>();

/** Whether all of the object's code is the container's, so that asking it more often cannot be noticed. */
export function isOwn(object: object): boolean {
  const isLiteral = typeof object === 'function' || Object.getPrototypeOf(object) === Object.prototype;
  const type = getClass(object);
  if (!ownClasses.has(type)) ownClasses.set(type, !type.isHollow() && type.hierarchy().every((each) => !each.source));
  return !isLiteral && ownClasses.get(type)!;
}

/** The class that a generated subclass stands for. */
export function userClass(type: Class): Class {
  const name = type.getName();
  return name.includes('$$') && /\$\$(?!Lambda)/.test(name) ? userClass(type.getSuperclass() ?? type) : type;
}

export function isInterfaceProxyClass(type: Class): boolean {
  return type.getName().startsWith('jdk.proxy');
}

/** Every interface that the class or a superclass names. */
export function interfacesOf(type: Class): Class[] {
  return type.isInterface() ? [type] : [...new Set(type.hierarchy().flatMap((each) => each.getInterfaces()))];
}

/** The methods of a class that a pointcut is worth trying on: all but the static ones and those that each proxy has. */
export function advisableMethods(type: Class): Method[] {
  const isAdvised = (owner: Class): boolean =>
    owner.getName().endsWith('Advised') && owner.getSimpleName() === 'Advised';
  return userClass(type)
    .allMethods()
    .filter((method) => !method.isStatic() && !isAdvised(method.getDeclaringClass()));
}

/** The method of `targetClass` that runs when `method` is called. */
export function mostSpecificMethod(method: Method, targetClass: Class | null): Method {
  if (!targetClass || method.getDeclaringClass() === targetClass) return method;
  const namesakes = userClass(targetClass).methodsNamed(method.getName());
  if (namesakes.includes(method)) return method;
  const overriding = namesakes.filter((each) => each.overrides(method, userClass(targetClass)));
  return overriding.find((each) => hasSameParameters(each, method)) ?? overriding[0] ?? method;
}

function hasSameParameters(a: Method, b: Method): boolean {
  const theirs = b.getParameterTypes();
  return a.getParameterCount() === theirs.length && a.getParameterTypes().every((type, at) => type === theirs[at]);
}

const declarations = new WeakMap<Method, readonly Method[]>();

/** The method, then each one that it overrides. */
export function declarationsOf(method: Method): readonly Method[] {
  const known = declarations.get(method);
  if (known) return known;
  let all = [method];
  for (const type of method.getDeclaringClass().supertypes())
    if (type !== method.getDeclaringClass())
      for (const each of type.getDeclaredMethods()) if (method.overrides(each)) all = appended(all, each);
  declarations.set(method, all);
  return all;
}

/** A JavaScript call's arguments as Java sees them: one for each parameter, with varargs as a list. */
function gather(method: Method, args: unknown[]): unknown[] {
  const fixed = method.getParameterCount() - (method.isVarArgs() ? 1 : 0);
  if (!method.isVarArgs() && args.length >= fixed) return args;
  const values = Array.from({ length: fixed }, (_, at) => args[at]);
  return method.isVarArgs() ? [...values, args.slice(fixed)] : values;
}

/** The arguments with which the code under `method.key` was called, as advice sees them. */
export function argumentsOf(method: Method, given: unknown[]): unknown[] {
  if (!method.isBySignature) return gather(method, given);
  const boxed = method.getParameterTypes().map((type, at) => boxedAs(given[at], type));
  return arrayOf(OBJECT, boxed);
}

/** What the code under `method.key` gave, as advice sees it. */
export function resultOf(method: Method, given: unknown): unknown {
  return method.isBySignature ? boxedAs(given, method.getReturnType()) : given;
}

/** The reverse of `argumentsOf`. */
export function argumentsForCode(method: Method, args: unknown[]): unknown[] {
  return method.isBySignature ? argumentsToJava(method, method.spread(args)) : method.spread(args);
}

/** The reverse of `resultOf`. */
export function resultForCode(method: Method, result: unknown): unknown {
  return method.isBySignature && !isVoid(method) ? toJava(result ?? null, method.getGenericReturnType()) : result;
}

export function isVoid(method: Method): boolean {
  return method.descriptor.returns.name === 'void';
}

/** A class's own annotations, and those of its superclasses that are `@Inherited`. */
export function annotationsOfClass(type: Class): Annotation[] {
  const isInherited = (annotation: Annotation): boolean =>
    annotation.annotationType().descriptor.annotations?.some((meta) => meta.type.endsWith('.Inherited')) === true;
  return type.hierarchy().flatMap((each) => each.getAnnotations().filter((one) => each === type || isInherited(one)));
}

export function methodLabel(method: Method): string {
  return `${method.getDeclaringClass().getSimpleName()}.${method.getName()}`;
}
