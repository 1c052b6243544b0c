import type { Class, Method, Type } from '../../lang/index.ts';
import { RootBeanDefinition, type BeanDefinition } from './bean-definition.ts';
import type { DefinitionAttribute } from './definition-state.ts';

/** The attributes that a child takes from its parent when it does not set them. */
const INHERITED: [DefinitionAttribute, (definition: BeanDefinition) => unknown][] = [
  ['class', (definition) => definition.className],
  ['scope', (definition) => definition.scope],
  ['init-method', (definition) => definition.init],
  ['destroy-method', (definition) => definition.destroy],
  ['factory-bean', (definition) => definition.factoryBeanName],
  ['factory-method', (definition) => definition.factoryMethodName],
];

/** The definition that a bean is made from: a private copy, with its parents folded in and what was learned about it. */
export class MergedDefinition extends RootBeanDefinition {
  /** Its type as declared: the class, or what the factory method returns. Null if that cannot be told. */
  declaredType: Type | null | undefined = undefined;
  /** The class of its instances, before any post-processor has wrapped one. */
  instanceClass: Class | null = null;
  resolvedFactoryMethod: Method | null = null;
  /** The generated subclass that has its lookup and replaced methods. */
  overridingClass: Class | null = null;
  postProcessed: boolean = false;
  /** A post-processor is asked for a substitute only until it first declines. */
  substitutable: boolean = true;

  /** @throws IllegalArgumentException if collections of different kinds are merged */
  constructor(own: BeanDefinition, parent?: MergedDefinition) {
    super();
    this.className = own.className || (parent?.className ?? null);
    this.beanClass = own.className ? own.beanClass : (parent?.beanClass ?? null);
    this.scope = own.scope || parent?.scope || 'singleton';
    this.lazyInit = own.lazyInit ?? parent?.lazyInit ?? null;
    this.factoryBeanName = own.factoryBeanName || (parent?.factoryBeanName ?? null);
    this.factoryMethodName = own.factoryMethodName || (parent?.factoryMethodName ?? null);
    this.init = own.init ?? parent?.init ?? null;
    this.destroy = own.destroy ?? parent?.destroy ?? null;
    this.#takeWhatIsNeverInherited(own);
    if (parent) this.#inherit(own, parent, own.parentName ?? '');
    this.arguments.addArgumentValues(own.arguments);
    if (!own.properties.isEmpty()) this.properties.addPropertyValues(own.properties);
  }

  #takeWhatIsNeverInherited(own: BeanDefinition): void {
    this.abstract = own.abstract;
    this.autowireMode = own.autowireMode;
    this.dependencyCheck = own.dependencyCheck;
    this.dependsOn = own.dependsOn;
    this.autowireCandidate = own.autowireCandidate;
    this.defaultCandidate = own.defaultCandidate;
    this.primary = own.primary;
    this.fallback = own.fallback;
    this.qualifiers = own.qualifiers;
    this.supplier = own.supplier;
    this.factoryMethods = own.factoryMethods;
    this.preferredConstructors = own.preferredConstructors;
    this.lenient = own.lenient;
    this.methodOverrides = own.methodOverrides;
    this.synthetic = own.synthetic;
    this.role = own.role;
    this.description = own.description;
    this.attributes = own.attributes;
    this.decorated = own.decorated;
    this.annotated = own.annotated;
    this.isAssumed = own.isAssumed;
    this.origin = own.origin;
    this.source = own.source;
    this.attributeSources = own.attributeSources;
  }

  #inherit(own: BeanDefinition, parent: MergedDefinition, parentName: string): void {
    this.qualifiers = [...parent.qualifiers, ...own.qualifiers];
    this.methodOverrides = [...parent.methodOverrides, ...own.methodOverrides];
    this.attributes = new Map([...(parent.attributes ?? []), ...(own.attributes ?? [])]);
    this.arguments.addArgumentValues(parent.arguments);
    this.properties.addPropertyValues(parent.properties);
    for (const { holder } of this.arguments.entries()) holder.inheritedFrom ??= parentName;
    for (const property of this.properties) property.inheritedFrom ??= parentName;
    this.attributeSources = { ...own.attributeSources };
    this.inherited = {};
    for (const [attribute, read] of INHERITED) {
      const isDefault = attribute === 'scope' && parent.isSingleton();
      if (read(own) || !read(parent) || isDefault) continue;
      this.attributeSources[attribute] = parent.sourceOf(attribute);
      this.inherited[attribute] = parent.inherited?.[attribute] ?? parentName;
    }
  }
}
