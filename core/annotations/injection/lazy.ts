import { lazyProxy } from '../../aop/index.ts';
import { NoSuchBeanDefinitionException, type DependencyDescriptor } from '../../beans/index.ts';
import { LIST, MAP, SET } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';

/** What a `@Lazy` injection point is given. */
export function lazyDependency(descriptor: DependencyDescriptor, beanName: string, resolve: () => unknown): unknown {
  const proxy = lazyProxy(descriptor.type.raw, () => resolve() ?? emptyOf(descriptor), beanName);
  tracer?.leaveUnread(proxy);
  return proxy;
}

function emptyOf(descriptor: DependencyDescriptor): unknown {
  const type = descriptor.type.raw;
  if (type.getName() === MAP) return new Map();
  if (type.getName() === SET) return new Set();
  if (type.getName() === LIST) return [];
  throw new NoSuchBeanDefinitionException(type, `The lazy proxy for ${descriptor} is used, and no bean fits it.`);
}
