import {
  BeanDefinitionHolder,
  generateBeanName,
  GenericBeanDefinition,
  PropertyValue,
  registerHolder,
  RuntimeBeanReference,
  TypedStringValue,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type Located,
} from '../../beans/index.ts';
import type { Environment, ResourceLoader } from '../../context/index.ts';
import { Throwable, type ClassLike, type Diagnosis, type SourceRange } from '../../lang/index.ts';
import { BeanDefinitionParsingException, located } from '../exceptions.ts';
import { withdrawImplied } from '../stand-ins/implied.ts';
import type { XmlElement } from '../syntax/element.ts';
import { parseProperty } from './bean-parts.ts';
import { defaultsOf, NO_DEFAULTS, type Defaults } from './defaults.ts';
import type { ErrorPolicy } from './error-policy.ts';
import { parseValue } from './values.ts';

/** What the reader lends to the parsing of one file. */
export interface Reading {
  registry: BeanDefinitionRegistry;
  environment: Environment;
  resourceLoader: ResourceLoader;
  errors: ErrorPolicy;
  /** Reads the files that an `<import>` of this file names. */
  importFrom(location: string, source: SourceRange): void;
  /** The roots of those files, with no word about what is wrong in them. */
  peekAt(location: string): XmlElement[];
}

/** Where an element stands, and the tools that its handler needs. */
export class ParserContext {
  readonly registry: BeanDefinitionRegistry;
  readonly environment: Environment;
  readonly resourceLoader: ResourceLoader;

  constructor(
    readonly reading: Reading,
    readonly defaults: Defaults = NO_DEFAULTS,
    /** Each name that a bean of this `<beans>` element has taken, with that bean's element. */
    readonly takenNames: Map<string, XmlElement> = new Map(),
    /** Null at the top level. */
    readonly containingBean: BeanDefinition | null = null,
  ) {
    this.registry = reading.registry;
    this.environment = reading.environment;
    this.resourceLoader = reading.resourceLoader;
  }

  within(beans: XmlElement): ParserContext {
    return new ParserContext(this.reading, defaultsOf(beans, this.defaults));
  }

  inside(bean: BeanDefinition): ParserContext {
    return new ParserContext(this.reading, this.defaults, this.takenNames, bean);
  }

  /** A definition that the element declares. It is lazy if the file's beans are. */
  define(element: XmlElement, type: ClassLike | string | null): GenericBeanDefinition {
    const definition = new GenericBeanDefinition();
    if (type === null || typeof type === 'string') definition.className = type;
    else definition.setBeanClass(type);
    definition.origin = element.origin;
    definition.source = element.source;
    definition.scope = this.containingBean?.scope ?? '';
    if (this.defaults.lazyInit) definition.lazyInit = true;
    return definition;
  }

  /** Registers it under the element's id, else under `defaultName`, else under a generated name. */
  register(element: XmlElement, definition: BeanDefinition, defaultName?: string): string {
    const name = element.get('id') || defaultName || generateBeanName(definition, this.registry);
    this.registerHolder(new BeanDefinitionHolder(definition, name), element);
    return name;
  }

  registerHolder(holder: BeanDefinitionHolder, element: XmlElement): void {
    try {
      withdrawImplied(holder.beanName, this.registry);
      for (const alias of holder.aliases) withdrawImplied(alias, this.registry);
      registerHolder(holder, this.registry);
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      throw this.error(
        { message: `'${holder.beanName}' cannot be registered. ${error.message}`, source: element.source },
        error,
      );
    }
  }

  text(element: XmlElement, attribute: string, typeName: string | null = null): TypedStringValue {
    return new TypedStringValue(element.get(attribute), typeName).at(element.sourceOf(attribute));
  }

  reference(element: XmlElement, attribute: string): RuntimeBeanReference {
    return new RuntimeBeanReference(this.beanName(element, attribute), attribute === 'parent').at(
      element.sourceOf(attribute),
    );
  }

  /** The value of an attribute that must name a bean. */
  beanName(element: XmlElement, attribute: string): string {
    const name = element.get(attribute) ?? '';
    if (name.trim() !== '') return name;
    throw this.error({
      message: `The ${attribute} of <${element.tag}> names no bean.`,
      source: element.source,
      fix: { title: `Write the name of a bean, as in ${attribute}="name".` },
    });
  }

  setProperty(definition: BeanDefinition, name: string, value: unknown): void {
    const source = (value as Partial<Located> | null)?.source ?? definition.source;
    definition.properties.addPropertyValue(new PropertyValue(name, value).at(source));
  }

  parseValue(element: XmlElement, owner: BeanDefinition): unknown {
    return parseValue(element, this.inside(owner));
  }

  parseProperties(element: XmlElement, definition: BeanDefinition): void {
    const inside = this.inside(definition);
    for (const child of element.children) {
      if (child.is('beans', 'property')) this.attempt(() => parseProperty(child, definition, inside), child);
    }
  }

  error(diagnosis: Omit<Diagnosis, 'code'> & { code?: string }, cause?: unknown): BeanDefinitionParsingException {
    return located(BeanDefinitionParsingException, { code: 'invalid-definition', ...diagnosis }, cause);
  }

  /** In a boot for the user, an error in `action` is reported and reading goes on. */
  attempt<T>(action: () => T, element?: XmlElement): T | undefined {
    return this.reading.errors.attempt(action, element);
  }
}
