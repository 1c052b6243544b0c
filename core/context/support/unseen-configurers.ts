// A real project may resolve its placeholders with a class that is not here. Then their values are unknown, not missing.
import type { BeanDefinition, FactoryParts } from '../../beans/index.ts';
import { classOf } from '../../lang/index.ts';
import { DEFAULT_SYNTAX } from '../env/placeholders.ts';
import type { PlaceholderConfigurerSupport } from './placeholder-configurers.ts';

export function hasUnseenConfigurer({ definitions, loader }: FactoryParts): boolean {
  return loader.standIns && definitions.names().some((name) => isUnseenConfigurer(definitions.get(name), loader));
}

export function allowForUnseenConfigurers(parts: FactoryParts): void {
  if (hasUnseenConfigurer(parts)) parts.texts.unknownMarks.add(DEFAULT_SYNTAX.prefix);
}

function isUnseenConfigurer(definition: BeanDefinition, loader: FactoryParts['loader']): boolean {
  const { className, origin, options } = definition;
  const method = options.factoryMethods?.[0];
  const type = method?.getReturnType() ?? definition.beanClass ?? loader.find(className ?? '');
  if (type && classOf<PlaceholderConfigurerSupport>().isAssignableFrom(type)) {
    return (method?.getDeclaringClass() ?? type).isHollow();
  }
  if (type && !type.hasUnknownMembers()) return false;
  const names = [origin, className, ...(type?.hierarchy().map((each) => each.getSimpleName()) ?? [])].join(' ');
  const readsFiles = ['location', 'locations'].some((name) => definition.properties.contains(name));
  return /placeholder|propert\w*configurer/i.test(names) || (readsFiles && /configurer/i.test(names));
}
