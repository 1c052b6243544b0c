// The definition of a component class or a `@Bean` method, as its annotations shape it.
import { createScopedProxy } from '../../aop/index.ts';
import {
  BeanDefinitionHolder,
  GenericBeanDefinition,
  registerHolder,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type DefinitionAttribute,
} from '../../beans/index.ts';
import { toClass, type AnnotatedElement, type Class, type ClassLike, type SourceRange } from '../../lang/index.ts';
import { findMerged, rootOf } from '../metadata/merged.ts';
import { AnnotationMetadata, type MethodMetadata } from '../metadata/metadata.ts';
import { DependsOn, Description, Fallback, Lazy, Primary, Role, Scope, ScopedProxyMode } from './annotations.ts';
import { isAssumed } from './conditions.ts';
import { Component, Named } from './stereotypes.ts';

/**
 * A definition that knows the annotations of its class, or of the configuration class that has its `@Bean` method.
 * @java org.springframework.beans.factory.annotation
 */
export class AnnotatedBeanDefinition extends GenericBeanDefinition {
  /** @internal The component, or the configuration class. */
  readonly declaringClass: Class;

  /** @internal */
  constructor(declaringClass: Class) {
    super();
    this.declaringClass = declaringClass;
  }

  getMetadata(): AnnotationMetadata {
    return new AnnotationMetadata(this.declaringClass);
  }

  getFactoryMethodMetadata(): MethodMetadata | null {
    return null;
  }
}

/**
 * The definition of a class that is registered or imported.
 * @java org.springframework.beans.factory.annotation
 */
export class AnnotatedGenericBeanDefinition extends AnnotatedBeanDefinition {
  constructor(beanClass: ClassLike) {
    const type = toClass(beanClass);
    super(type);
    this.setBeanClass(type);
    this.annotated = type;
    this.source = type.source;
    this.setOptions({ isAssumed: isAssumed(type) });
    const stereotype = findMerged(type, Component) ?? findMerged(type, Named);
    if (stereotype) this.origin = `@${rootOf(stereotype).type.getSimpleName()}`;
  }
}

/**
 * The definition of a class that a scan has found.
 * @java org.springframework.context.annotation
 */
export class ScannedGenericBeanDefinition extends AnnotatedGenericBeanDefinition {}

/**
 * The scope of a component, and whether it gets a proxy.
 * @java org.springframework.context.annotation
 */
export class ScopeMetadata {
  #scopeName = 'singleton';
  #proxyMode = ScopedProxyMode.NO;

  getScopeName(): string {
    return this.#scopeName;
  }
  setScopeName(name: string): void {
    this.#scopeName = name;
  }
  getScopedProxyMode(): ScopedProxyMode {
    return this.#proxyMode;
  }
  setScopedProxyMode(mode: ScopedProxyMode): void {
    this.#proxyMode = mode;
  }
}

/**
 * Decides the scope of each component.
 * @java org.springframework.context.annotation
 */
export interface ScopeMetadataResolver {
  resolveScopeMetadata(definition: BeanDefinition): ScopeMetadata;
}

/**
 * Reads the scope from `@Scope`.
 * @java org.springframework.context.annotation
 */
export class AnnotationScopeMetadataResolver implements ScopeMetadataResolver {
  constructor(private readonly defaultProxyMode: ScopedProxyMode = ScopedProxyMode.NO) {}

  resolveScopeMetadata(definition: BeanDefinition): ScopeMetadata {
    const metadata = new ScopeMetadata();
    const scope = definition.annotated && findMerged(definition.annotated, Scope)?.attributes;
    if (!scope) return metadata;
    metadata.setScopeName(scope.value);
    metadata.setScopedProxyMode(scope.proxyMode === ScopedProxyMode.DEFAULT ? this.defaultProxyMode : scope.proxyMode);
    return metadata;
  }
}

/** Sets the scope, and says which proxy it asks for. */
export function applyScope(
  definition: BeanDefinition,
  resolver: ScopeMetadataResolver = new AnnotationScopeMetadataResolver(),
): ScopedProxyMode {
  const metadata = resolver.resolveScopeMetadata(definition);
  definition.scope = metadata.getScopeName();
  locate(definition, 'scope', definition.annotated ? findMerged(definition.annotated, Scope)?.source : undefined);
  return metadata.getScopedProxyMode();
}

/** `@Lazy` on a configuration class counts for those of its `@Bean` methods that do not say. */
export function applyCommonAnnotations(definition: AnnotatedBeanDefinition, element: AnnotatedElement): void {
  const lazy = findMerged(element, Lazy) ?? findMerged(definition.declaringClass, Lazy);
  const dependsOn = findMerged(element, DependsOn);
  definition.lazyInit = lazy?.attributes.value ?? definition.lazyInit;
  const { options } = definition;
  definition.setOptions({
    dependsOn: dependsOn?.attributes.value ?? options.dependsOn,
    primary: options.primary || findMerged(element, Primary) !== undefined,
    fallback: options.fallback || findMerged(element, Fallback) !== undefined,
    role: findMerged(element, Role)?.attributes.value ?? options.role,
    description: findMerged(element, Description)?.attributes.value ?? options.description,
  });
  locate(definition, 'lazy-init', lazy?.source);
  locate(definition, 'depends-on', dependsOn?.source);
}

export function locate(definition: BeanDefinition, attribute: DefinitionAttribute, source?: SourceRange): void {
  if (source) definition.attributeSources = { ...definition.attributeSources, [attribute]: source };
}

/** Behind a scoped proxy, the definition itself goes by `scopedTarget.name`. */
export function registerScoped(
  name: string,
  definition: BeanDefinition,
  mode: ScopedProxyMode,
  registry: BeanDefinitionRegistry,
): void {
  const holder = new BeanDefinitionHolder(definition, name);
  const isProxied = mode === ScopedProxyMode.TARGET_CLASS || mode === ScopedProxyMode.INTERFACES;
  registerHolder(
    isProxied ? createScopedProxy(holder, registry, mode === ScopedProxyMode.TARGET_CLASS) : holder,
    registry,
  );
}

/** The definition behind a scoped proxy, and any other as it is. */
export function undecorated(definition: BeanDefinition): BeanDefinition {
  return definition.options.decorated?.definition ?? definition;
}
