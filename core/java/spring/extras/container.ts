// The container's less used members: generic types of definitions, a factory that is set up by hand, and other strategies.
import {
  FullyQualifiedAnnotationBeanNameGenerator,
  ScopeMetadata,
  type MethodMetadata,
} from '../../../annotations/index.ts';
import { AnnotationCandidateResolver } from '../../../annotations/injection/candidate-resolver.ts';
import {
  factoryOf,
  type AbstractBeanFactory,
  type AutowireCandidateResolver,
  type BeanDefinition,
  type BeanDefinitionOverrideException,
  type DefaultListableBeanFactory,
} from '../../../beans/index.ts';
import type { BeanSpec } from '../../../context/bean-registrar.ts';
import { typeOfEvent } from '../../../context/events/listeners.ts';
import { GenericApplicationContext, PropertySource, type PayloadApplicationEvent } from '../../../context/index.ts';
import { declare, getClass, Method, type Class, type Type } from '../../../lang/index.ts';
import { ResolvableType } from '../../../util/index.ts';
import { byName, SPRING } from '../members.ts';

const FACTORY = `${SPRING}.beans.factory`;
const CONTEXT = `${SPRING}.context`;

const TYPE_REFERENCE: Class = declare(
  `abstract class ${SPRING}.core.ParameterizedTypeReference<T>`,
  byName('protected new()'),
  { runtime: class {}, toScript: (reference: object) => referredBy(reference) },
);
const referredBy = (reference: unknown): Type => getClass(reference).type.as(TYPE_REFERENCE)!.arg(0);

declare(`class ${SPRING}.core.ResolvableType`, {
  'static ResolvableType forType(ParameterizedTypeReference<?> reference)': (reference: unknown) =>
    new ResolvableType(referredBy(reference)),
});
declare(`interface ${FACTORY}.BeanFactory`, {
  '<T> ObjectProvider<T> getBeanProvider(ParameterizedTypeReference<T> requiredType)': (
    self: AbstractBeanFactory,
    reference: unknown,
  ) => factoryOf(self).spi.getBeanProvider(referredBy(reference)),
});

declare(
  `interface ${FACTORY}.BeanRegistry`,
  byName(
    ...['', ', Consumer<BeanRegistry.Spec<T>> customizer'].flatMap((more) => [
      `<T> String registerBean(ParameterizedTypeReference<T> type${more})`,
      `<T> void registerBean(String name, ParameterizedTypeReference<T> type${more})`,
    ]),
  ),
);
declare(`class ${FACTORY}.BeanRegistry$Spec<T>`, {
  'BeanRegistry.Spec<T> scope(String scope)': (self: BeanSpec<unknown>, scope: string) => (
    self.definition.setScope(scope),
    self
  ),
});

declare(`class ${FACTORY}.config.BeanDefinition`, {
  'ResolvableType getResolvableType()': ({ options, annotated, beanClass }: BeanDefinition) =>
    new ResolvableType(
      options.targetType ?? (annotated instanceof Method ? annotated.getGenericReturnType() : beanClass?.type) ?? null,
    ),
});
declare(`class ${FACTORY}.support.RootBeanDefinition`, {
  'void setTargetType(ResolvableType type)': (self: BeanDefinition, { type }: ResolvableType) =>
    self.setOptions({ targetType: type ?? undefined }),
  'void setTargetType(Class<?> type)': (self: BeanDefinition, { type }: Class) => self.setOptions({ targetType: type }),
});
declare(`class ${CONTEXT}.PayloadApplicationEvent<T>`, {
  'ResolvableType getResolvableType()': (self: PayloadApplicationEvent) => new ResolvableType(typeOfEvent(self)),
});

declare(`class ${FACTORY}.support.BeanDefinitionOverrideException`, {
  'BeanDefinition getBeanDefinition()': ({ definitions }: BeanDefinitionOverrideException) => definitions[0],
  'BeanDefinition getExistingDefinition()': ({ definitions }: BeanDefinitionOverrideException) => definitions[1],
});
declare(`interface ${FACTORY}.support.BeanDefinitionRegistry`, {
  'default boolean isBeanDefinitionOverridable(String beanName)': (
    self: DefaultListableBeanFactory | GenericApplicationContext,
  ) => (self instanceof GenericApplicationContext ? self.getBeanFactory() : self).isAllowBeanDefinitionOverriding(),
});

declare(`interface ${FACTORY}.config.ConfigurableBeanFactory`, {
  'void copyConfigurationFrom(ConfigurableBeanFactory other)': (
    self: DefaultListableBeanFactory,
    other: DefaultListableBeanFactory,
  ) => self.spi.copyConfigurationFrom(other),
});

// It can be passed on here, but not implemented.
declare(`interface ${FACTORY}.support.AutowireCandidateResolver`);
declare(
  `class ${FACTORY}.annotation.QualifierAnnotationAutowireCandidateResolver implements AutowireCandidateResolver`,
  byName('new()'),
  {
    runtime: class extends AnnotationCandidateResolver {
      override lazyProxy(): undefined {}
    },
  },
);
declare(
  `class ${CONTEXT}.annotation.ContextAnnotationAutowireCandidateResolver extends QualifierAnnotationAutowireCandidateResolver`,
  byName('new()'),
  { runtime: class extends AnnotationCandidateResolver {} },
);
declare(`class ${FACTORY}.support.DefaultListableBeanFactory`, {
  'void setAutowireCandidateResolver(QualifierAnnotationAutowireCandidateResolver resolver)': (
    self: DefaultListableBeanFactory,
    resolver: AutowireCandidateResolver,
  ) => (self.spi.autowireCandidateResolver = resolver),
});

declare(`class ${CONTEXT}.annotation.Jsr330ScopeMetadataResolver implements ScopeMetadataResolver`, byName('new()'), {
  runtime: class {
    resolveScopeMetadata({ annotated }: BeanDefinition): ScopeMetadata {
      const metadata = new ScopeMetadata();
      const isSingleton = annotated
        ?.getAnnotations()
        .some((each) => each.annotationType().getName() === 'jakarta.inject.Singleton');
      metadata.setScopeName(isSingleton ? 'singleton' : 'prototype');
      return metadata;
    }
  },
});

class QualifiedMethodNames extends FullyQualifiedAnnotationBeanNameGenerator {
  deriveBeanName(method: MethodMetadata, statedName: string | null): string {
    return statedName ?? `${method.getDeclaringClassName()}.${method.getMethodName()}`;
  }
}

declare(
  `interface ${CONTEXT}.annotation.ConfigurationBeanNameGenerator extends BeanNameGenerator`,
  byName('String deriveBeanName(MethodMetadata beanMethod, String beanName)'),
);
declare(
  `class ${CONTEXT}.annotation.FullyQualifiedConfigurationBeanNameGenerator extends FullyQualifiedAnnotationBeanNameGenerator implements ConfigurationBeanNameGenerator`,
  {
    ...byName('new()'),
    'static FullyQualifiedConfigurationBeanNameGenerator INSTANCE': () => new QualifiedMethodNames(),
  },
  { runtime: QualifiedMethodNames },
);

/** It stands for a source in `precedenceOf` and the like, which go by name. */
class NamedSource extends PropertySource {
  getProperty(): null {
    return null;
  }
}

declare(`class ${SPRING}.core.env.PropertySource<T>`, {
  [`static ${SPRING}.core.env.PropertySource<?> named(String name)`]: (name: string) => new NamedSource(name),
});
