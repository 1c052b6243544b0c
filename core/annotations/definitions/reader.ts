import type { BeanDefinition, BeanDefinitionRegistry } from '../../beans/index.ts';
import type { Environment } from '../../context/index.ts';
import { isAnnotationType, isClassLike, toClass, type Class, type ClassLike } from '../../lang/index.ts';
import { phaseFor } from '../configuration/candidates.ts';
import { explainSkipped } from '../configuration/left-out.ts';
import { registerAnnotationProcessors } from '../processors.ts';
import {
  AnnotatedGenericBeanDefinition,
  applyCommonAnnotations,
  applyScope,
  registerScoped,
  type ScopeMetadataResolver,
} from './annotated-definition.ts';
import { Fallback, Lazy, Primary } from './annotations.ts';
import { noteAssumedConditions, objection } from './conditions.ts';
import { AnnotationBeanNameGenerator, likelyName, type BeanNameGenerator } from './name-generators.ts';
import { Surroundings } from './surroundings.ts';

type Customizer = (definition: BeanDefinition) => void;

interface Registration {
  name?: string | null;
  supplier?: (() => unknown) | null;
  qualifiers?: Class[];
  customizers?: Customizer[];
}

/**
 * Registers classes as beans, as their annotations say, and turns annotation support on.
 * @java org.springframework.context.annotation
 */
export class AnnotatedBeanDefinitionReader {
  readonly #around: Surroundings;
  #names: BeanNameGenerator = AnnotationBeanNameGenerator.INSTANCE;
  #scopes?: ScopeMetadataResolver;

  constructor(registry: BeanDefinitionRegistry, environment?: Environment) {
    this.#around = new Surroundings(registry, environment);
    registerAnnotationProcessors(registry);
  }

  getRegistry(): BeanDefinitionRegistry {
    return this.#around.registry;
  }
  setEnvironment(environment: Environment): void {
    this.#around.givenEnvironment = environment;
  }
  setBeanNameGenerator(generator: BeanNameGenerator): void {
    this.#names = generator;
  }
  setScopeMetadataResolver(resolver: ScopeMetadataResolver): void {
    this.#scopes = resolver;
  }

  register(...classes: (ClassLike | ClassLike[])[]): void {
    for (const type of classes.flat()) this.registerClass(toClass(type));
  }

  /** After the class come any of: a name, qualifier annotations, a supplier, and after a supplier customizers. */
  registerBean(type: ClassLike, ...more: (string | null | ClassLike | Customizer)[]): void {
    const [supplier, ...customizers] = more.filter((each) => typeof each === 'function' && !isClassLike(each));
    this.registerClass(toClass(type), {
      name: more.find((each) => typeof each === 'string'),
      qualifiers: more.filter(isAnnotationType).map((each) => toClass(each as ClassLike)),
      supplier: supplier as (() => unknown) | undefined,
      customizers: customizers as Customizer[],
    });
  }

  /** @internal */
  registerClass(type: Class, { name, supplier, qualifiers = [], customizers = [] }: Registration = {}): void {
    const around = this.#around;
    const leftOut = objection(around, type, phaseFor(type));
    if (leftOut) return explainSkipped(around, type, name ?? likelyName(type), leftOut);
    noteAssumedConditions(around, type);
    const definition = new AnnotatedGenericBeanDefinition(type);
    definition.supplier = supplier ?? null;
    const proxyMode = applyScope(definition, this.#scopes);
    const beanName = name ?? this.#names.generateBeanName(definition, around.registry);
    applyCommonAnnotations(definition, type);
    for (const qualifier of qualifiers) qualify(definition, qualifier);
    for (const customize of customizers) customize(definition);
    registerScoped(beanName, definition, proxyMode, around.registry);
  }
}

function qualify(definition: BeanDefinition, qualifier: Class): void {
  if (qualifier === toClass(Primary)) definition.setOptions({ primary: true });
  else if (qualifier === toClass(Fallback)) definition.setOptions({ fallback: true });
  else if (qualifier === toClass(Lazy)) definition.lazyInit = true;
  else
    definition.setOptions({
      qualifiers: [...definition.options.qualifiers, { type: qualifier.getName(), attributes: new Map() }],
    });
}
