// How `@ConfigurationProperties` classes become beans.
import {
  AnnotatedGenericBeanDefinition,
  applyCommonAnnotations,
  applyScope,
  classesIn,
  findAllMerged,
  findInHierarchy,
  findMerged,
  isComponent,
  ConfigurationPhase,
  objection,
  factoryBehind,
  registerScoped,
  splitPackages,
  Surroundings,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../../annotations/index.ts';
import { infrastructure } from '../../aop/index.ts';
import type { BeanDefinitionRegistry } from '../../beans/index.ts';
import type { Environment, EnvironmentAware } from '../../context/index.ts';
import { hollowInstance, IllegalStateException, toClass, type Class, type SourceRange } from '../../lang/index.ts';
import { ConfigurationProperties, ConfigurationPropertiesScan, EnableConfigurationProperties } from './annotations.ts';
import { bindingConstructor } from './data-objects.ts';
import { bindBean, BOUND_BY_CONSTRUCTOR, ConfigurationPropertiesBindingPostProcessor } from './processor.ts';

/** @java org.springframework.boot.context.properties */
export class EnableConfigurationPropertiesRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ element }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const processor = toClass(ConfigurationPropertiesBindingPostProcessor);
    if (!registry.containsBeanDefinition(processor.getName()))
      registry.registerBeanDefinition(
        processor.getName(),
        infrastructure(processor, { origin: '@EnableConfigurationProperties' }),
      );
    for (const { attributes, source } of findAllMerged(element, EnableConfigurationProperties))
      for (const type of attributes.value) register(registry, type, source);
  }
}

/** @java org.springframework.boot.context.properties */
export class ConfigurationPropertiesScanRegistrar implements ImportBeanDefinitionRegistrar, EnvironmentAware {
  #environment!: Environment;

  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }

  registerBeanDefinitions({ element }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const { attributes, source } = findMerged(element, ConfigurationPropertiesScan)!;
    const named = [
      ...attributes.basePackages.flatMap((each) => splitPackages(this.#environment.resolvePlaceholders(each))),
      ...attributes.basePackageClasses.map((type) => type.getPackageName()),
    ];
    const around = new Surroundings(registry, this.#environment);
    for (const basePackage of named.length > 0 ? named : [(element as Class).getPackageName()]) {
      for (const type of classesIn(around.getClassLoader(), basePackage)) {
        if (type.isAbstract() || isComponent(type) || !findMerged(type, ConfigurationProperties)) continue;
        const leftOut = objection(around, type, ConfigurationPhase.REGISTER_BEAN);
        if (leftOut) around.leaveOut(beanNameOf(type), type.getName(), leftOut);
        else register(registry, type, source);
      }
    }
  }
}

function beanNameOf(type: Class): string {
  const prefix = findInHierarchy(type, ConfigurationProperties)?.attributes.prefix;
  return prefix ? `${prefix}-${type.getName()}` : type.getName();
}

function register(registry: BeanDefinitionRegistry, type: Class, asker: SourceRange | undefined): void {
  const factory = factoryBehind(registry);
  const name = beanNameOf(type);
  if (factory.containsBean(name)) return;
  const annotation = findInHierarchy(type, ConfigurationProperties);
  if (!annotation && !type.isHollow()) {
    throw new IllegalStateException(`${type.getSimpleName()} is not marked @ConfigurationProperties.`).diagnosed({
      code: 'invalid-configuration',
      source: asker,
      fix: { title: 'Mark it, or take it out of @EnableConfigurationProperties.' },
    });
  }
  const definition = new AnnotatedGenericBeanDefinition(type);
  Object.assign(definition, { origin: '@ConfigurationProperties', source: type.source ?? asker });
  const proxyMode = applyScope(definition);
  applyCommonAnnotations(definition, type);
  if (!annotation) definition.supplier = () => hollowInstance(type);
  else if (bindingConstructor(type)) {
    definition.supplier = () => bindBean(factory, name, type, annotation);
    definition.setAttribute(BOUND_BY_CONSTRUCTOR, true);
  }
  registerScoped(name, definition, proxyMode, registry);
}
