import {
  ABSTRACT,
  arrayOf,
  asInstance,
  calledFromScript,
  ClassCastException,
  ClassLoader,
  declare,
  defineMethod,
  defineNames,
  generateClass,
  getClass,
  Halt,
  IllegalArgumentException,
  inheritedBody,
  notSupported,
  NullPointerException,
  numericKindOf,
  OBJECT,
  RuntimeException,
  Throwable,
  unbox,
  type Body,
  type Class,
  type Method,
} from '../../../lang/index.ts';
import { OBJECT_CLASS } from '../../object.ts';
import { JavaError } from '../lang/exceptions.ts';
import { perRun } from '../../../lang/per-run.ts';
import { argumentsFor, returnTypeOf } from './members.ts';
import { asObject } from './values.ts';

const HANDLER = declare('@FunctionalInterface interface java.lang.reflect.InvocationHandler', {
  'Object invoke(Object proxy, Method method, Object[] args) throws Throwable': ABSTRACT,
  'static Object invokeDefault(Object proxy, Method method, Object... args) throws Throwable': (
    proxy: object,
    method: Method,
    args: unknown[],
  ) =>
    asObject(
      inheritedBody(method.getDeclaringClass(), method)(proxy, ...argumentsFor(method, args)),
      method.getReturnType(),
    ),
});

class JavaProxy {}

const handlers = new WeakMap<object, Body>();
const proxyClasses = perRun(() => new Map<string, Class>());

function asDeclared(error: unknown, method: Method): unknown {
  const isUnchecked =
    !(error instanceof Throwable) || [RuntimeException, JavaError, Halt].some((type) => error instanceof type);
  if (isUnchecked || method.getExceptionTypes().some((type) => type.isInstance(error))) return error;
  return Reflect.construct(ClassLoader.builtIn.resolve('java.lang.reflect.UndeclaredThrowableException').runtime, [
    error,
  ]);
}

function handle(proxy: object, method: Method, args: unknown[]): unknown {
  const boxed = method.getParameterTypes().map((type, at) => asObject(args[at], type));
  let result: unknown;
  try {
    result = handlers.get(proxy)!(proxy, method, boxed.length > 0 ? arrayOf(OBJECT, boxed) : null);
  } catch (error) {
    throw asDeclared(error, method);
  }
  const type = returnTypeOf(method);
  if (type.getName() === 'void') return undefined;
  if (result == null) {
    if (!type.isPrimitive()) return null;
    throw new NullPointerException(`The handler gave null for ${method.signature()}, which returns ${type.getName()}.`);
  }
  if (!type.isInstance(result) && !type.isStandIn())
    throw new ClassCastException(`A ${getClass(result).getName()} is not a ${type.boxed().getName()}.`);
  const kind = type.isPrimitive() && numericKindOf(type.getName());
  return kind ? unbox(kind, result) : result;
}

function generateProxyClass(interfaces: Class[], number: number): Class {
  const runtime = class extends JavaProxy {};
  const name = `jdk.proxy1.$Proxy${number}`;
  const type = generateClass({ name, final: true }, PROXY, interfaces).link(runtime);
  const methods = [
    ...['toString', 'hashCode', 'equals'].flatMap((each) => OBJECT_CLASS.javaMethods(each)),
    ...[...type.supertypes()].filter((each) => each.isInterface()).flatMap((each) => each.javaMethods()),
  ].filter((method) => !method.isStatic() && method.isPublic());
  defineNames(runtime.prototype, methods);
  // Where several interfaces have one method, the handler is given that of the first.
  for (const method of methods.toReversed()) {
    defineMethod(runtime.prototype, method.signatureKey, function (this: object, ...args: unknown[]) {
      return handle(this, method, args);
    });
    if (!method.isBySignature)
      defineMethod(
        runtime.prototype,
        method.getName(),
        calledFromScript(method, (self, args) => handle(self as object, method, args)),
      );
  }
  return type;
}

function newProxyInstance(_loader: unknown, interfaces: Class[], handler: Body | null): object {
  const mistaken = interfaces.find((each) => !each.isInterface());
  if (mistaken) throw new IllegalArgumentException(`A proxy needs interfaces, and ${mistaken.getName()} is a class.`);
  if (!handler) throw new NullPointerException('A proxy needs a handler.');
  const known = proxyClasses();
  const key = interfaces.join();
  if (!known.has(key)) known.set(key, generateProxyClass([...interfaces], known.size));
  const proxy = new (known.get(key)!.runtime)() as object;
  handlers.set(proxy, handler);
  return proxy;
}

const PROXY: Class = declare(
  'class java.lang.reflect.Proxy',
  {
    'static Object newProxyInstance(ClassLoader loader, Class<?>[] interfaces, InvocationHandler handler)':
      newProxyInstance,
    // The container's own JDK proxies count too.
    'static boolean isProxyClass(Class<?> type)': (type: Class) =>
      type.descriptor.origin === 'generated' && type.getSimpleName().startsWith('$Proxy'),
    'static InvocationHandler getInvocationHandler(Object proxy)': (proxy: object) => {
      if (handlers.has(proxy)) return asInstance(handlers.get(proxy), HANDLER);
      if (getClass(proxy).getSimpleName().startsWith('$Proxy'))
        throw notSupported("The handler of one of Spring's proxies");
      throw new IllegalArgumentException(`A ${getClass(proxy).getName()} is not a proxy.`);
    },
  },
  { runtime: JavaProxy },
);
