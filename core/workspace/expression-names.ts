import type { DefaultListableBeanFactory } from '../beans/index.ts';
import { library } from '../typescript/library.ts';
import { annotation, ClassLoader, overloadFor, type Class } from '../lang/index.ts';
import { unqualified } from '../lang/names.ts';

/**
 * What the names in a command's expression mean: `context`, then a bean, a class of the workspace, an export of
 * `beanscope`, and a class of the JDK. A bean is asked for each time that its name is read, so a prototype is new each time.
 */
export function namesInExpressions(
  loader: ClassLoader,
  factory: DefaultListableBeanFactory | undefined,
  console: object,
): object {
  const container = factory?.owner ?? factory;

  function lookUp(name: string | symbol): (() => unknown) | undefined {
    if (typeof name === 'symbol') return undefined;
    if (name === 'context' && container) return () => container;
    if (factory?.containsBean(name)) return () => container!.getBean(name);
    if (name === 'console') return () => console;
    const classes = loader.classes().filter(({ descriptor }) => !descriptor.local);
    const type =
      classes.find((each) => unqualified(each.getName()) === name) ??
      classes.find((each) => each.descriptor.origin === 'java' && each.getSimpleName() === name);
    if (type) return () => valueOf(type);
    if (Object.hasOwn(library, name)) return () => library[name];
    const ofJdk = ClassLoader.builtInsNamed(name).find((each) => each.getName().startsWith('java.'));
    return ofJdk && !(name in globalThis) ? () => byReflection(ofJdk) : undefined;
  }

  return new Proxy({}, { has: (_, name) => lookUp(name) !== undefined, get: (_, name) => lookUp(name)?.() });
}

function valueOf(type: Class): unknown {
  if (type.isAnnotation()) return annotation(type.getName());
  if (type.isEnum())
    return Object.fromEntries(
      Object.keys(type.descriptor.constants ?? {}).map((name) => [name, type.enumConstant(name)]),
    );
  return type.isInterface() && type.isHollow() ? type : type.runtime;
}

/** Most of the JDK has no class in JavaScript. This one has its constructors and its static members. */
function byReflection(type: Class): object {
  return new Proxy(class {}, {
    construct: (_, args: unknown[]) => overloadFor(type.getDeclaredConstructors(), args).newInstance(...args) as object,
    get(_, name) {
      const methods = type.javaMethods(String(name)).filter((each) => each.isStatic());
      if (methods.length > 0) return (...args: unknown[]) => overloadFor(methods, args).invoke(null, ...args);
      return type
        .getDeclaredFields()
        .find((each) => each.isStatic() && each.getName() === name)
        ?.get(null);
    },
  });
}
