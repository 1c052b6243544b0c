import {
  findMerged,
  findRepeated,
  importing,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../../annotations/index.ts';
import { AopProxyUtils, methodLabel, ultimateTargetClass, type Origin } from '../../aop/index.ts';
import type {
  BeanDefinitionRegistry,
  BeanFactory,
  BeanFactoryAware,
  DestructionAwareBeanPostProcessor,
  DisposableBean,
  MergedBeanDefinitionPostProcessor,
} from '../../beans/index.ts';
import type { ApplicationListener, ContextRefreshedEvent } from '../../context/index.ts';
import {
  builtInAnnotation,
  ClassLoader,
  classOf,
  IllegalArgumentException,
  IllegalStateException,
  Ordered,
  sortByOrder,
  toClass,
  type AnnotationType,
  type Class,
  type int,
  type Method,
} from '../../lang/index.ts';
import { registerService } from '../../util/support/advising.ts';
import { callOn, ServiceBeans } from '../../util/support/beans.ts';
import { Scheduled, Schedules, timingOf } from './annotations.ts';
import {
  asScheduler,
  bookingOf,
  cancel,
  ScheduledTaskRegistrar,
  type Booking,
  type SchedulingConfigurer,
} from './registrar.ts';
import type { TaskScheduler } from './schedulers.ts';

export const SCHEDULED_PROCESSOR = 'org.springframework.scheduling.config.internalScheduledAnnotationProcessor';
const DEFAULT_NAME = 'taskScheduler';

/**
 * Makes `@Scheduled` work. The tasks start when the context has been refreshed, and stop when their bean is destroyed.
 * @java org.springframework.scheduling.annotation
 */
export class ScheduledAnnotationBeanPostProcessor
  implements
    MergedBeanDefinitionPostProcessor,
    DestructionAwareBeanPostProcessor,
    Ordered,
    BeanFactoryAware,
    DisposableBean,
    ApplicationListener<ContextRefreshedEvent>
{
  readonly #registrar = new ScheduledTaskRegistrar();
  readonly #bookings = new Map<unknown, Booking[]>();
  readonly #methods = new WeakMap<Class, Method[]>();
  #beans!: ServiceBeans;

  getOrder(): int {
    return Ordered.LOWEST_PRECEDENCE;
  }
  setScheduler(scheduler: unknown): void {
    this.#registrar.setScheduler(scheduler);
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#beans = new ServiceBeans(factory, '@Scheduled uses it');
    this.#registrar.fallback = () => this.#findScheduler();
  }

  /** Being of this kind puts it after the post-processors that make proxies. */
  postProcessMergedBeanDefinition(): void {}

  postProcessAfterInitialization(bean: unknown, beanName: string): unknown {
    if (Object(bean) !== bean || classOf<TaskScheduler>().isInstance(bean)) return bean;
    const type = ultimateTargetClass(bean);
    if (!this.#methods.has(type))
      this.#methods.set(
        type,
        type.allMethods().filter((method) => method.source && findRepeated(method, Scheduled, Schedules).length > 0),
      );
    const bookings = this.#methods.get(type)!.flatMap((method) => this.#book(bean, beanName, method));
    if (bookings.length > 0) this.#bookings.set(AopProxyUtils.getSingletonTarget(bean) ?? bean, bookings);
    return bean;
  }

  requiresDestruction(bean: unknown): boolean {
    return this.#bookings.has(bean);
  }
  postProcessBeforeDestruction(bean: unknown): void {
    this.#bookings.get(bean)?.forEach(cancel);
    this.#bookings.delete(bean);
  }
  destroy(): void {
    this.#registrar.destroy();
  }

  onApplicationEvent(event: ContextRefreshedEvent): void {
    const beans = this.#beans;
    if ((event.getApplicationContext() as unknown) !== beans.factory.owner) return;
    const type = classOf<SchedulingConfigurer>();
    try {
      for (const configurer of sortByOrder(
        beans.factory.getBeanNamesForType(type).map((name) => beans.get(name, type)),
      ))
        callOn(configurer, 'configureTasks', this.#registrar);
      this.#registrar.afterPropertiesSet();
    } catch (error) {
      beans.factory.spi.tolerate(SCHEDULED_PROCESSOR, error);
    }
  }

  #book(bean: unknown, name: string, method: Method): Booking[] {
    const beans = this.#beans;
    return findRepeated(method, Scheduled, Schedules).flatMap(({ attributes, source }) => {
      try {
        if (method.getParameterCount() > 0)
          throw new IllegalArgumentException('It has parameters, but the scheduler passes no arguments.');
        const timing = timingOf(
          attributes,
          (text) => beans.resolve(text, name, source),
          method.getDeclaringClass().isHollow(),
        );
        if (!timing) return [];
        const qualifier = attributes.scheduler && beans.resolve(attributes.scheduler, name, source);
        const scheduler = (): TaskScheduler =>
          asScheduler(beans.get(beans.qualifiedName(qualifier!, classOf<TaskScheduler>(), source), toClass(Object)));
        const booking = bookingOf(bean, method, timing, { context: beans.factory.spi.contextId, bean: name, source });
        return this.#registrar.book({ ...booking, scheduler: qualifier ? scheduler : undefined });
      } catch (error) {
        if (!(error instanceof IllegalArgumentException)) throw error;
        const message = `The @Scheduled method ${methodLabel(method)} cannot be used. ${error.message}`;
        throw new IllegalStateException(message).diagnosed(error.diagnosis ?? { code: 'invalid-annotation', source });
      }
    });
  }

  #findScheduler(): TaskScheduler | null {
    const beans = this.#beans;
    const types = [classOf<TaskScheduler>(), ClassLoader.builtIn.find('java.util.concurrent.ScheduledExecutorService')];
    const type = types.find((each) => each && beans.namesOf(each).length > 0);
    const name =
      type &&
      (beans.soleName(type) ??
        beans.namesOf(type).find((each) => each === beans.factory.spi.canonicalName(DEFAULT_NAME)));
    return name ? asScheduler(beans.get(name, type)) : null;
  }
}

/** Makes `@Scheduled` work. The first to ask for it decides the scheduler. */
export function enableScheduling(registry: BeanDefinitionRegistry, origin: Origin, scheduler?: unknown): void {
  registerService(registry, SCHEDULED_PROCESSOR, ScheduledAnnotationBeanPostProcessor, origin, { scheduler });
}

/** Turns on `@Scheduled`. */
export const EnableScheduling: AnnotationType = builtInAnnotation(
  'org.springframework.scheduling.annotation.EnableScheduling',
  {},
  importing('org.springframework.scheduling.annotation.SchedulingRegistrar'),
);

/** @java org.springframework.scheduling.annotation */
export class SchedulingRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    enableScheduling(registry, {
      origin: '@EnableScheduling',
      source: findMerged(metadata.element, EnableScheduling)?.source,
    });
  }
}
