import { BeanDefinition, forEachLeaf, innerDefinition, isInnerBean, type FactoryParts } from '../../beans/index.ts';
import { UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import { untraced } from '../../trace/index.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import type { Candidate } from '../tracing/advisor-report.ts';

export interface Seen {
  type: Class;
  given?: readonly Advisor[];
}

/** The class of a bean as far as it can be told without making anything. */
export function predictedType(parts: FactoryParts, name: string): Class | null {
  try {
    const isAbstract = parts.lookup.definitionOf(name)?.options.abstract;
    return isAbstract ? null : untraced(() => parts.types.typeOf(name, false));
  } catch {
    // A broken definition is reported when its bean is wanted.
    return null;
  }
}

/** The beans that a creator has seen, and those that it may yet see: the lazy ones, and those of other scopes. */
export function candidatesIn(
  parts: FactoryParts,
  seen: ReadonlyMap<string, Seen>,
  namesOf: (name: string, type: Class) => readonly string[] | null,
): Candidate[] {
  const candidates: Candidate[] = [...seen].map(([bean, each]) => ({
    bean,
    ...each,
    beanNames: namesOf(bean, each.type),
  }));
  const unknown = parts.loader.resolve(UNKNOWN_CLASS);
  if (parts.unseen.scan) candidates.push({ bean: '(beans of a scan)', type: unknown, beanNames: null });
  for (const bean of parts.definitions.names()) {
    const definition = parts.definitions.get(bean);
    if (
      seen.has(bean) ||
      definition.options.abstract ||
      definition.options.synthetic ||
      definition.options.role === BeanDefinition.ROLE_INFRASTRUCTURE ||
      definition.options.decorated
    )
      continue;
    // Asking a FactoryBean that exists for its type would run its code.
    const isFactory = parts.singletons.has(bean) && parts.types.isFactoryBean(bean);
    const type = (isFactory ? null : predictedType(parts, bean)) ?? unknown;
    const isMade = parts.singletons.has(bean) && !isFactory;
    if (isFactory && definition.className?.startsWith('org.springframework.')) continue;
    const doubt = isMade ? 'missed' : definition.factoryMethodName || definition.supplier ? 'type' : undefined;
    candidates.push({ bean, type, beanNames: namesOf(bean, type), doubt });
    if (!isMade)
      for (const inner of innerClasses(parts, definition)) candidates.push({ bean, type: inner, beanNames: [] });
  }
  return candidates;
}

function innerClasses(parts: FactoryParts, definition: BeanDefinition): Class[] {
  const values = [
    ...definition.arguments.entries().map(({ holder }) => holder.value),
    ...definition.properties.getPropertyValues().map(({ value }) => value),
  ];
  const classes: Class[] = [];
  for (const value of values) {
    forEachLeaf(value, '', (leaf) => {
      if (!isInnerBean(leaf)) return;
      const inner = innerDefinition(leaf);
      classes.push(parts.loader.resolve(inner.className ?? UNKNOWN_CLASS), ...innerClasses(parts, inner));
    });
  }
  return classes;
}
