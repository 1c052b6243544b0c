import type { BeanDefinitionRegistry } from '../contracts/bean-factory.ts';
import { BeanDefinitionStoreException } from '../exceptions.ts';
import { BeanDefinition } from './bean-definition.ts';
import { BeanDefinitionHolder } from './values.ts';

export function isFactoryName(name: string): boolean {
  return name.startsWith('&');
}

export function withoutFactoryPrefix(name: string): string {
  return isFactoryName(name) ? name.replace(/^&+/, '') : name;
}

function baseName({ className, parentName, factoryBeanName }: BeanDefinition): string | null {
  return className || (parentName ? `${parentName}$child` : factoryBeanName && `${factoryBeanName}$created`);
}

/** The last number given to each base name, so that many unnamed beans of one class are named in linear time. */
const counters = new WeakMap<BeanDefinitionRegistry, Map<string, number>>();

/** The name of a definition that has none: `com.acme.Bell#0`, `base$child#0`, `factory$created#0`. */
export function generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
  const base = baseName(definition);
  if (!base) {
    throw new BeanDefinitionStoreException('This bean has no id, class, parent or factory-bean.').diagnosed({
      code: 'invalid-definition',
      source: definition.source,
      fix: { title: 'Give it a class.' },
    });
  }
  const used = counters.get(registry) ?? new Map<string, number>();
  let number = used.get(base) ?? 0;
  while (registry.containsBeanDefinition(`${base}#${number}`)) number++;
  counters.set(registry, used.set(base, number));
  return `${base}#${number}`;
}

export function registerWithGeneratedName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string {
  const name = generateBeanName(definition, registry);
  registry.registerBeanDefinition(name, definition);
  return name;
}

export function registerHolder(
  { beanName, definition, aliases }: BeanDefinitionHolder,
  registry: BeanDefinitionRegistry,
): void {
  registry.registerBeanDefinition(beanName, definition);
  for (const alias of aliases) registry.registerAlias(beanName, alias);
}

export type InnerBean = BeanDefinition | BeanDefinitionHolder;

export function isInnerBean(value: unknown): value is InnerBean {
  return value instanceof BeanDefinition || value instanceof BeanDefinitionHolder;
}

export function innerDefinition(inner: InnerBean): BeanDefinition {
  return inner instanceof BeanDefinitionHolder ? inner.definition : inner;
}

/** Where Spring appends a hash, this appends the inner bean's place, which stays the same from one boot to the next. */
export function innerBeanName(inner: InnerBean, outer: string, path: string): string {
  if (inner instanceof BeanDefinitionHolder) return inner.beanName;
  return `${baseName(inner) || '(inner bean)'}#${outer.replace(/^.*#(?!\d+$)/, '')}.${path}`;
}
