import type { BeanFactoryPostProcessor, ConfigurableListableBeanFactory } from '../../beans/index.ts';
import { IllegalArgumentException, Ordered, toClass, type ClassLike, type int } from '../../lang/index.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { AnnotationCandidateResolver } from './candidate-resolver.ts';

/**
 * Makes annotations count as qualifiers although they are not marked `@Qualifier`.
 * @java org.springframework.beans.factory.annotation
 */
export class CustomAutowireConfigurer implements BeanFactoryPostProcessor, Ordered {
  #types: (string | ClassLike)[] = [];
  #order: int = Ordered.LOWEST_PRECEDENCE;

  setCustomQualifierTypes(types: Set<string | ClassLike>): void {
    this.#types = [...types];
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    const factory = factoryBehind(beanFactory);
    const resolver = (factory.spi.autowireCandidateResolver ??=
      new AnnotationCandidateResolver()) as AnnotationCandidateResolver;
    for (const given of this.#types) {
      const type = typeof given === 'string' ? factory.getBeanClassLoader().loadClass(given) : toClass(given);
      if (!type.isAnnotation() && !type.isStandIn())
        throw new IllegalArgumentException(`${type.getName()} is not an annotation, so it cannot be a qualifier.`);
      resolver.qualifiers.types.add(type);
    }
  }
}
