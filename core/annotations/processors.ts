// Annotation support is five post-processor beans, and a resolver that the factory asks about candidates.
import { infrastructure, type Origin } from '../aop/index.ts';
import type { BeanDefinitionRegistry, ObjectFactory } from '../beans/index.ts';
import { adopt, classOf, type ClassLike } from '../lang/index.ts';
import { ConfigurationClassPostProcessor } from './configuration/processor.ts';
import { factoryBehind } from './definitions/registries.ts';
import { DefaultEventListenerFactory, EventListenerMethodProcessor } from './events/processor.ts';
import { AutowiredAnnotationBeanPostProcessor } from './injection/autowired-processor.ts';
import { AnnotationCandidateResolver } from './injection/candidate-resolver.ts';
import { CommonAnnotationBeanPostProcessor } from './injection/common-processor.ts';
import { currentInjectionPoint, InjectionPoint } from './injection/injection-point.ts';

export function registerAnnotationProcessors(
  registry: BeanDefinitionRegistry,
  declared: Origin = { origin: 'code' },
): void {
  const factory = factoryBehind(registry);
  factory.spi.sortsInjectedLists = true;
  factory.spi.autowireCandidateResolver ??= new AnnotationCandidateResolver();
  const points = adopt({ getObject: () => currentInjectionPoint(factory) }, classOf<ObjectFactory>());
  factory.registerResolvableDependency(InjectionPoint, points);
  const processors: Record<string, ClassLike> = {
    'annotation.internalConfigurationAnnotationProcessor': ConfigurationClassPostProcessor,
    'annotation.internalAutowiredAnnotationProcessor': AutowiredAnnotationBeanPostProcessor,
    'annotation.internalCommonAnnotationProcessor': CommonAnnotationBeanPostProcessor,
    'event.internalEventListenerProcessor': EventListenerMethodProcessor,
    'event.internalEventListenerFactory': DefaultEventListenerFactory,
  };
  for (const [suffix, type] of Object.entries(processors)) {
    const name = `org.springframework.context.${suffix}`;
    if (registry.containsBeanDefinition(name)) continue;
    registry.registerBeanDefinition(name, infrastructure(type, declared));
  }
}

/** @java org.springframework.context.annotation */
export class AnnotationConfigUtils {
  /** Does what `<context:annotation-config/>` does. */
  static registerAnnotationConfigProcessors(registry: BeanDefinitionRegistry): void {
    registerAnnotationProcessors(registry);
  }
}
