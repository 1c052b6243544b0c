import {
  BeanDefinition,
  forEachLeaf,
  innerDefinition,
  isInnerBean,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import { UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import { untraced } from '../../trace/index.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import type { Candidate } from '../tracing/advisor-report.ts';

export interface Seen {
  type: Class;
  given?: readonly Advisor[];
}

/** The class of a bean as far as it can be told without making anything. */
export function predictedType(factory: DefaultListableBeanFactory, name: string): Class | null {
  try {
    const isAbstract = factory.spi.findMergedDefinition(name)?.options.abstract;
    return isAbstract ? null : untraced(() => factory.getType(name, false));
  } catch {
    // A broken definition is reported when its bean is wanted.
    return null;
  }
}

/** The beans that a creator has seen, and those that it may yet see: the lazy ones, and those of other scopes. */
export function candidatesIn(
  factory: DefaultListableBeanFactory,
  seen: ReadonlyMap<string, Seen>,
  namesOf: (name: string, type: Class) => readonly string[] | null,
): Candidate[] {
  const candidates: Candidate[] = [...seen].map(([bean, each]) => ({
    bean,
    ...each,
    beanNames: namesOf(bean, each.type),
  }));
  const unknown = factory.getBeanClassLoader().resolve(UNKNOWN_CLASS);
  if (factory.spi.unseen.scan) candidates.push({ bean: '(beans of a scan)', type: unknown, beanNames: null });
  for (const [bean, definition] of factory.spi.definitions()) {
    if (
      seen.has(bean) ||
      definition.options.abstract ||
      definition.options.synthetic ||
      definition.options.role === BeanDefinition.ROLE_INFRASTRUCTURE ||
      definition.options.decorated
    )
      continue;
    // Asking a FactoryBean that exists for its type would run its code.
    const isFactory = factory.containsSingleton(bean) && factory.isFactoryBean(bean);
    const type = (isFactory ? null : predictedType(factory, bean)) ?? unknown;
    const isMade = factory.containsSingleton(bean) && !isFactory;
    if (isFactory && definition.className?.startsWith('org.springframework.')) continue;
    const doubt = isMade ? 'missed' : definition.factoryMethodName || definition.supplier ? 'type' : undefined;
    candidates.push({ bean, type, beanNames: namesOf(bean, type), doubt });
    if (!isMade)
      for (const inner of innerClasses(factory, definition)) candidates.push({ bean, type: inner, beanNames: [] });
  }
  return candidates;
}

function innerClasses(factory: DefaultListableBeanFactory, definition: BeanDefinition): Class[] {
  const values = [
    ...definition.arguments.entries().map(({ holder }) => holder.value),
    ...definition.properties.getPropertyValues().map(({ value }) => value),
  ];
  const classes: Class[] = [];
  for (const value of values) {
    forEachLeaf(value, '', (leaf) => {
      if (!isInnerBean(leaf)) return;
      const inner = innerDefinition(leaf);
      classes.push(
        factory.getBeanClassLoader().resolve(inner.className ?? UNKNOWN_CLASS),
        ...innerClasses(factory, inner),
      );
    });
  }
  return classes;
}
