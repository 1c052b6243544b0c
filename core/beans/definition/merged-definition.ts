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
    this.supplier = own.supplier;
    this.options = own.options;
    this.annotated = own.annotated;
    this.origin = own.origin;
    this.source = own.source;
    this.attributeSources = own.attributeSources;
    if (parent) this.#inherit(own, parent, own.parentName ?? '');
    if (own.hasArguments) this.arguments.addArgumentValues(own.arguments);
    if (own.hasProperties) this.properties.addPropertyValues(own.properties);
  }

  #inherit(own: BeanDefinition, parent: MergedDefinition, parentName: string): void {
    this.setOptions({
      qualifiers: [...parent.options.qualifiers, ...own.options.qualifiers],
      methodOverrides: [...parent.options.methodOverrides, ...own.options.methodOverrides],
      attributes: new Map([...(parent.options.attributes ?? []), ...(own.options.attributes ?? [])]),
    });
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
