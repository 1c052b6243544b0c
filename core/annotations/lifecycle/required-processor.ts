import {
  BeanInitializationException,
  propertiesOf,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
  type MergedBeanDefinitionPostProcessor,
  type PropertyValues,
  type RootBeanDefinition,
  type SmartInstantiationAwareBeanPostProcessor,
} from '../../beans/index.ts';
import {
  getClass,
  Ordered,
  toClass,
  type Class,
  type ClassLike,
  type int,
  type PriorityOrdered,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { Required } from '../injection/annotations.ts';
import { markedMembers } from '../injection/members.ts';
import { findMerged } from '../metadata/merged.ts';

/**
 * Rejects a bean whose definition does not set each property that is marked `@Required`. Spring 6.0 removed it.
 * @java org.springframework.beans.factory.annotation
 */
export class RequiredAnnotationBeanPostProcessor
  implements
    SmartInstantiationAwareBeanPostProcessor,
    MergedBeanDefinitionPostProcessor,
    BeanFactoryAware,
    PriorityOrdered
{
  #annotationType: Class = toClass(Required);
  #order: int = Ordered.LOWEST_PRECEDENCE - 1;
  #factory?: DefaultListableBeanFactory;

  setRequiredAnnotationType(type: Class | ClassLike): void {
    this.#annotationType = toClass(type);
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryBehind(beanFactory);
    tracer?.problem('info', {
      code: 'removed-feature',
      subject: 'RequiredAnnotationBeanPostProcessor',
      message: 'Spring 6.0 removed RequiredAnnotationBeanPostProcessor and @Required. They work here as they last did.',
      source: this.#factory.spi.inCreation()?.definition.source,
      fix: { title: 'Use constructor injection for required dependencies.' },
    });
  }

  /** Being of this kind puts it among the container's own post-processors, after those that inject. */
  postProcessMergedBeanDefinition(_definition: RootBeanDefinition, _beanType: Class, _beanName: string): void {}

  postProcessProperties(values: PropertyValues, bean: unknown, beanName: string): PropertyValues {
    const definition = this.#factory?.spi.inCreation(beanName)?.definition;
    // A factory method may have set them itself.
    if (definition?.factoryBeanName || definition?.options.factoryMethods) return values;
    const missing = [...propertiesOf(getClass(bean)).values()].filter(
      ({ name, writer }) => writer && findMerged(writer, this.#annotationType) && !values.contains(name),
    );
    if (missing.length === 0) return values;
    const names = missing.map(({ name }) => name);
    throw new BeanInitializationException(
      `'${beanName}' does not set ${names.join(' and ')}, which ${getClass(bean).getSimpleName()} requires.`,
    ).diagnosed({
      code: 'required-property',
      subject: names[0],
      source: definition?.source,
      related: missing.map(({ name, writer }) => ({
        message: `${name} is marked as required.`,
        source: writer?.source,
      })),
      fix: { title: `Add <property name="${names[0]}" …/>.` },
    });
  }
}

/** Annotation support used to check `@Required`. It no longer does, and whoever relies on it should hear so. */
export function noteUncheckedRequired(factory: DefaultListableBeanFactory, beanType: Class, beanName: string): void {
  const mark = tracer && markedMembers(beanType, (member) => findMerged(member, Required)).at(0)?.mark;
  if (!mark || factory.getBeanPostProcessors().some((each) => each instanceof RequiredAnnotationBeanPostProcessor))
    return;
  const diagnosis = {
    code: 'removed-feature',
    subject: '@Required',
    message: 'Spring 6.0 removed @Required, and annotation support no longer checks it.',
    source: mark.source,
    fix: { title: 'Use constructor injection for required dependencies.' },
  };
  tracer?.problem('info', diagnosis, { bean: beanName });
}
