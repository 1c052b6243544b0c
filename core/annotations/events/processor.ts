import { isScopedTarget, selectInvocableMethod, ultimateTargetClass } from '../../aop/index.ts';
import {
  BeanInitializationException,
  BeansException,
  byContainer,
  isFactoryBean,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
  type SmartInitializingSingleton,
} from '../../beans/index.ts';
import type {
  AbstractApplicationContext,
  ApplicationContext,
  ApplicationContextAware,
  ApplicationListener,
} from '../../context/index.ts';
import {
  classOf,
  isHollowObject,
  Ordered,
  sortByOrder,
  toClass,
  type Class,
  type int,
  type Method,
} from '../../lang/index.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { findInHierarchy } from '../metadata/merged.ts';
import { ApplicationListenerMethodAdapter, EventListener } from './listener-adapter.ts';

/**
 * Makes the listener for an `@EventListener` method. The first factory that supports the method is used.
 * @java org.springframework.context.event
 */
export interface EventListenerFactory {
  supportsMethod(method: Method): boolean;
  createApplicationListener(beanName: string, type: Class, method: Method): ApplicationListener;
}

/** @java org.springframework.context.event */
export class DefaultEventListenerFactory implements EventListenerFactory, Ordered {
  #order: int = Ordered.LOWEST_PRECEDENCE;

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }
  supportsMethod(_method: Method): boolean {
    return true;
  }
  createApplicationListener(beanName: string, type: Class, method: Method): ApplicationListener {
    return new ApplicationListenerMethodAdapter(beanName, type, method);
  }
}

/**
 * Makes `@EventListener` work. It looks once all singletons are made, so events before that are not heard.
 * @java org.springframework.context.event
 */
export class EventListenerMethodProcessor
  implements SmartInitializingSingleton, ApplicationContextAware, BeanFactoryPostProcessor
{
  #context?: AbstractApplicationContext;
  #factories: EventListenerFactory[] = [];

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context as AbstractApplicationContext;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    const factory = factoryBehind(beanFactory);
    const names = factory.getBeanNamesForType(classOf<EventListenerFactory>(), false, false);
    const factories = names.map((name) => factory.spi.getBean(name, byContainer('it makes event listeners')));
    this.#factories = sortByOrder(factories.filter((each) => !isHollowObject(each))) as EventListenerFactory[];
  }

  afterSingletonsInstantiated(): void {
    const context = this.#context;
    if (!context) return;
    const factory = context.getBeanFactory();
    for (const name of factory.getBeanNamesForType(toClass(Object))) {
      const type = isScopedTarget(name) ? null : targetClassOf(factory, name);
      if (!type) continue;
      try {
        for (const method of listenerMethodsOf(type)) this.#listen(context, name, type, method);
      } catch (error) {
        factory.spi.tolerate(
          name,
          new BeanInitializationException(`An @EventListener of '${name}' cannot be used.`, error),
        );
      }
    }
  }

  #listen(context: AbstractApplicationContext, name: string, type: Class, method: Method): void {
    // A proxy must have the method too.
    selectInvocableMethod(method, context.getType(name) ?? type);
    const factory = this.#factories.find((each) => each.supportsMethod(method));
    const listener = factory?.createApplicationListener(name, type, method);
    if (listener instanceof ApplicationListenerMethodAdapter) listener.context = context;
    if (listener) context.addApplicationListener(listener);
  }
}

/** The class behind any proxy. A bean whose class cannot be told has no listeners. */
function targetClassOf(factory: DefaultListableBeanFactory, name: string): Class | null {
  try {
    const own = factory.spi.findDefinition(name)?.options.decorated?.beanName ?? name;
    const bean = factory.getSingleton(own);
    return bean === null || isFactoryBean(bean) ? factory.getType(own) : ultimateTargetClass(bean);
  } catch (error) {
    if (error instanceof BeansException) return null;
    throw error;
  }
}

function listenerMethodsOf(type: Class): Method[] {
  if (!type.hasAnnotatedMembers()) return [];
  const marked = [...type.supertypes()].flatMap((each) => each.getDeclaredMethods().filter(isMarked));
  const names = new Set(marked.map((method) => method.getName()));
  return [...names].flatMap((name) => {
    const overloads = type.methodsNamed(name).filter((method) => findInHierarchy(method, EventListener));
    return overloads[0]?.getDeclaringClass().descriptor.origin === 'java' ? overloads : overloads.slice(0, 1);
  });
}

function isMarked(method: Method): boolean {
  return method.findAnnotation(EventListener) !== null;
}
