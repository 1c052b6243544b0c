// A real project may resolve its placeholders with a class that is not here. Then their values are unknown, not missing.
import type { BeanDefinition, DefaultListableBeanFactory } from '../../beans/index.ts';
import { classOf, type ClassLoader } from '../../lang/index.ts';
import { DEFAULT_SYNTAX } from '../env/placeholders.ts';
import type { PlaceholderConfigurerSupport } from './placeholder-configurers.ts';

export function hasUnseenConfigurer(factory: DefaultListableBeanFactory): boolean {
  const loader = factory.getBeanClassLoader();
  return loader.standIns && factory.spi.definitions().some(([, definition]) => isUnseenConfigurer(definition, loader));
}

export function allowForUnseenConfigurers(factory: DefaultListableBeanFactory): void {
  if (hasUnseenConfigurer(factory)) factory.spi.unseen.allowPlaceholders(DEFAULT_SYNTAX.prefix);
}

function isUnseenConfigurer(definition: BeanDefinition, loader: ClassLoader): boolean {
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
