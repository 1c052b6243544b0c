import { generateClass, toClass, type Class, type Method } from '../../lang/index.ts';

/** An object of an interface, all of whose methods go to one handler. */
export function implement(type: Class, handle: (method: Method, args: unknown[]) => unknown): object {
  const runtime = class {};
  for (const { descriptor } of type.allMethods()) {
    const overloads = type.methodsNamed(descriptor.name);
    const value = (...args: unknown[]): unknown =>
      handle(overloads.find((each) => each.getParameterCount() === args.length) ?? overloads[0], args);
    Object.defineProperty(runtime.prototype, descriptor.name, { value, writable: true, configurable: true });
  }
  generateClass({ name: 'jdk.proxy.$Proxy' }, toClass(Object), [type]).link(runtime);
  return new runtime();
}
