import type { DefaultListableBeanFactory } from '../beans/index.ts';
import { library } from '../typescript/library.ts';
import type { Surroundings } from '../java/typed-expression.ts';
import { annotation, ClassLoader, getClass, OBJECT, overloadFor, type Class } from '../lang/index.ts';
import { unqualified } from '../lang/names.ts';
import { untraced } from '../trace/index.ts';

const OF_EVERY_PROXY = /^java\.lang\.(Object|reflect\.Proxy)$|^org\.springframework\.(aop\.|cglib\.|core\.Decorating)/;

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

/** The same for an expression in Java, which must know each bean's type before it runs. */
export function surroundingsOf(factory: DefaultListableBeanFactory | undefined): Surroundings {
  if (!factory) return { context: { value: null, type: OBJECT }, beans: [], typesOf: () => [] };
  const type = factory.owner
    ? 'org.springframework.context.ConfigurableApplicationContext'
    : getClass(factory).getName();
  return {
    context: { value: factory.owner ?? factory, type },
    beans: factory.getBeanDefinitionNames(),
    typesOf: (bean) => (factory.containsBean(bean) ? writableTypes(untraced(() => factory.getType(bean))) : []),
  };
}

/** The class of a proxy or of a lambda has no name that code could write, so its supertypes stand for it. */
function writableTypes(type: Class | null): string[] {
  if (!type || type.isStandIn()) return [OBJECT];
  if (!/\$(\$|Proxy\d|\d)/.test(type.getName())) return [type.getName()];
  const own = [...writableTypes(type.getSuperclass()), ...type.getInterfaces().map((each) => each.getName())].filter(
    (name) => !OF_EVERY_PROXY.test(name),
  );
  return own.length > 0 ? own : [OBJECT];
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
