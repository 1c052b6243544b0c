// The container, as a typed expression sees it. Java must know each bean's type before anything runs.
import type { DefaultListableBeanFactory } from '../../beans/index.ts';
import { getClass, OBJECT, UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import { untraced } from '../../trace/index.ts';

const OF_EVERY_PROXY = /^java\.lang\.(Object|reflect\.Proxy)$|^org\.springframework\.(aop\.|cglib\.|core\.Decorating)/;

/** What the names in an expression mean, besides classes. */
export interface Surroundings {
  /** The value of `context`, and the name of its type. */
  context: { value: unknown; type: string };
  beans: readonly string[];
  /** The names of the types that a bean has. There are none if there is no such bean. */
  typesOf(bean: string): string[];
}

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

/** The class of a proxy, a lambda or an assumed bean has no name that code could write, so its supertypes stand for it. */
function writableTypes(type: Class | null): string[] {
  if (!type || type.getName() === UNKNOWN_CLASS) return [OBJECT];
  if (!/\$(\$|Proxy\d|Assumed$|\d)/.test(type.getName())) return [type.getName()];
  const own = [...writableTypes(type.getSuperclass()), ...type.getInterfaces().map((each) => each.getName())].filter(
    (name) => !OF_EVERY_PROXY.test(name),
  );
  return own.length > 0 ? own : [OBJECT];
}
