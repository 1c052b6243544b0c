import { advisableMethods, PointcutSyntaxException, ultimateTargetClass, verdictsOf } from '../aop/index.ts';
import { isFactoryBean, type DefaultListableBeanFactory } from '../beans/index.ts';
import { BeanDefinition, BeansException } from '../beans/index.ts';
import type { Class } from '../lang/index.ts';
import { Snapshotter } from '../trace/snapshotter.ts';
import type { PointcutAnswer, PointcutMatch } from './types.ts';

/** What a pointcut says of each method of each bean. No bean is created for it. */
export function matchPointcut(expression: string, factories: DefaultListableBeanFactory[]): PointcutAnswer {
  const snapshotter = new Snapshotter();
  const matches: PointcutMatch[] = [];
  try {
    const verdictOn = verdictsOf(expression);
    for (const factory of factories) {
      for (const bean of factory.getBeanDefinitionNames()) {
        const type = targetClassOf(factory, bean);
        for (const method of type ? advisableMethods(type) : []) {
          const verdict = verdictOn(method, type!, bean);
          matches.push({ context: factory.spi.contextId, bean, method: snapshotter.method(method), verdict });
        }
      }
    }
    return { matches };
  } catch (error) {
    if (!(error instanceof PointcutSyntaxException)) throw error;
    return { error: { message: error.message, column: error.column } };
  }
}

function targetClassOf(factory: DefaultListableBeanFactory, name: string): Class | null {
  const definition = factory.spi.findDefinition(name)!;
  if (definition.options.abstract || definition.options.role === BeanDefinition.ROLE_INFRASTRUCTURE) return null;
  const made = factory.getSingleton(name);
  const singleton = isFactoryBean(made) ? undefined : made;
  if (singleton != null) return ultimateTargetClass(singleton);
  try {
    return factory.getType(name, false);
  } catch (error) {
    // The boot has reported what is wrong with this bean, or would if it were wanted.
    if (error instanceof BeansException) return null;
    throw error;
  }
}
