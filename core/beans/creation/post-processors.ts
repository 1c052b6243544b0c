import {
  classOf,
  getClass,
  isHollowObject,
  toClass,
  type Class,
  type ClassConstructor,
  type SourceRange,
} from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import type {
  BeanPostProcessor,
  DestructionAwareBeanPostProcessor,
  InstantiationAwareBeanPostProcessor,
  MergedBeanDefinitionPostProcessor,
  SmartInstantiationAwareBeanPostProcessor,
} from '../contracts/post-processors.ts';
import type { PropertyValues } from '../definition/property-values.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import type { Steps } from '../steps.ts';
import type { Creation } from './creation.ts';

/** The bean post-processors of a factory, called in order at each point of a bean's life. */
export class PostProcessors {
  #all: BeanPostProcessor[] = [];
  #running: BeanPostProcessor[] = [];
  #usersOwn: BeanPostProcessor[] = [];
  #instantiationAware: InstantiationAwareBeanPostProcessor[] = [];
  #smart: SmartInstantiationAwareBeanPostProcessor[] = [];
  #mergedAware: MergedBeanDefinitionPostProcessor[] = [];
  #destructionAware: DestructionAwareBeanPostProcessor[] = [];

  constructor(private readonly parts: FactoryParts) {}

  get all(): readonly BeanPostProcessor[] {
    return this.#all;
  }

  get seeProperties(): boolean {
    return this.#instantiationAware.length > 0;
  }

  get seePlainBeans(): boolean {
    return this.#usersOwn.length > 0 || this.#running.some((each) => !each.ignoresPlainBeans);
  }

  /** Whether one of the user's may say that a bean is of another type than its definition does. */
  get mayChangeTypes(): boolean {
    return this.#smart.some((each) => each.predictBeanType && this.#usersOwn.includes(each));
  }

  /** One that is there already moves to the end. */
  add(processor: BeanPostProcessor): void {
    const bean = tracer?.beanOf(processor)?.bean;
    const type = getClass(processor);
    const reason = type.isHollow() ? 'Its code does not run here, so it changes no bean.' : undefined;
    tracer?.emit({
      type: 'post-processor-added',
      context: this.parts.trace.context,
      bean,
      source: type.source,
      processor: type.getSimpleName(),
      reason,
    });
    this.#all = [...this.#all.filter((each) => each !== processor), processor];
    this.#running = this.#all.filter((each) => !isHollowObject(each));
    this.#usersOwn = this.#running.filter((each) => !isBuiltIn(each));
    this.#instantiationAware = this.#ofKind(classOf<InstantiationAwareBeanPostProcessor>());
    this.#smart = this.#ofKind(classOf<SmartInstantiationAwareBeanPostProcessor>());
    this.#mergedAware = this.#ofKind(classOf<MergedBeanDefinitionPostProcessor>());
    this.#destructionAware = this.#ofKind(classOf<DestructionAwareBeanPostProcessor>());
  }

  /** An object literal declares no interface, so it is of each kind whose own methods it has. */
  #ofKind<T extends BeanPostProcessor>(kind: Class<T>): T[] {
    const methods = kind.getDeclaredMethods().map((method) => method.getName());
    const isLiteral = (each: object): boolean => Object.getPrototypeOf(each) === Object.prototype;
    return this.#running.filter(
      (each): each is T => kind.isInstance(each) || (isLiteral(each) && methods.some((name) => name in each)),
    );
  }

  /** An object that a post-processor supplies in place of the bean, or undefined. */
  substitute(creation: Creation): unknown {
    const { name, definition } = creation;
    if (!definition.substitutable || definition.options.synthetic || !this.seeProperties) return undefined;
    const type = this.parts.types.declaredType(name, definition)?.raw;
    try {
      for (const each of type ? this.#instantiationAware : []) {
        if (!each.postProcessBeforeInstantiation) continue;
        const bean = this.#call(each, 'postProcessBeforeInstantiation', name, null, () =>
          each.postProcessBeforeInstantiation?.(type as Class, name),
        );
        if (bean == null) continue;
        this.parts.trace.instantiated(name, bean, 'post-processor', definition.source);
        return this.afterInitialization(bean, name);
      }
    } catch (error) {
      throw creationFailure(creation, 'a post-processor failed before it was constructed.', error);
    }
    definition.substitutable = false;
    return undefined;
  }

  predictType(type: Class, name: string): Class | null {
    for (const each of this.#smart) {
      const predicted = each.predictBeanType?.(type, name);
      if (predicted) return toClass(predicted);
    }
    return null;
  }

  candidateConstructors(type: Class, name: string): readonly ClassConstructor[] | null {
    for (const each of this.#smart) {
      const constructors = each.determineCandidateConstructors?.(type, name);
      if (constructors) return constructors;
    }
    return null;
  }

  mergedDefinition({ name, definition, instance }: Creation): void {
    if (definition.postProcessed) return;
    for (const each of this.#mergedAware) {
      this.#call(each, 'postProcessMergedBeanDefinition', name, instance, () =>
        each.postProcessMergedBeanDefinition(definition, getClass(instance), name),
      );
    }
    definition.postProcessed = true;
  }

  definitionReset(name: string): void {
    for (const each of this.#mergedAware) each.resetBeanDefinition?.(name);
  }

  earlyReference({ name, definition, instance }: Creation): unknown {
    let bean = instance;
    for (const each of definition.options.synthetic ? [] : this.#smart) {
      if (each.getEarlyBeanReference) bean = this.#pass(each, 'getEarlyBeanReference', bean, name) ?? bean;
    }
    return bean;
  }

  /** False when a post-processor vetoes setting the properties. */
  afterInstantiation({ name, definition, instance }: Creation): boolean {
    for (const each of definition.options.synthetic ? [] : this.#instantiationAware) {
      if (!each.postProcessAfterInstantiation) continue;
      if (
        this.#call(each, 'postProcessAfterInstantiation', name, instance, () =>
          each.postProcessAfterInstantiation?.(instance, name),
        ) !== false
      )
        continue;
      this.#vetoed(each, name, 'postProcessAfterInstantiation returned false');
      return false;
    }
    return true;
  }

  *properties({ name, instance }: Creation, given: PropertyValues): Steps<PropertyValues | null> {
    let values: PropertyValues | null = given;
    for (const each of this.#instantiationAware) {
      const current: PropertyValues = values;
      if (each.injectProperties) values = yield* each.injectProperties(current, instance, name);
      else if (each.postProcessProperties)
        values = this.#call(
          each,
          'postProcessProperties',
          name,
          instance,
          () => each.postProcessProperties?.(current, instance, name) ?? null,
        );
      if (values) continue;
      this.#vetoed(each, name, 'postProcessProperties returned null');
      return null;
    }
    return values;
  }

  beforeInitialization(bean: unknown, name: string): unknown {
    return this.#chain('postProcessBeforeInitialization', bean, name);
  }

  afterInitialization(bean: unknown, name: string): unknown {
    return this.#chain('postProcessAfterInitialization', bean, name);
  }

  destroyersOf(bean: unknown): DestructionAwareBeanPostProcessor[] {
    return this.#destructionAware.filter((each) => each.requiresDestruction?.(bean) ?? true);
  }

  describeDestruction(bean: unknown): string[] {
    return this.#destructionAware.flatMap((each) => each.describeDestruction?.(bean) ?? []);
  }

  beforeDestruction(processor: DestructionAwareBeanPostProcessor, bean: unknown, name: string): void {
    this.#call(processor, 'postProcessBeforeDestruction', name, bean, () =>
      processor.postProcessBeforeDestruction(bean, name),
    );
  }

  /** Null from one of them ends the chain, and keeps the bean as it was. */
  #chain(
    method: 'postProcessBeforeInitialization' | 'postProcessAfterInitialization',
    original: unknown,
    name: string,
  ): unknown {
    let bean = original;
    for (const each of this.#running) {
      if (!each[method]) continue;
      const result = this.#pass(each, method, bean, name);
      if (result == null) {
        const reason = `${getClass(each).getSimpleName()}.${method} returned null, so no later post-processor sees ${name} at this point.`;
        tracer?.emit({ type: 'skipped', what: 'callback', bean: name, reason, source: sourceOf(each, method) });
        break;
      }
      bean = result;
    }
    return bean;
  }

  #pass(
    processor: SmartInstantiationAwareBeanPostProcessor,
    method: PassingMethod,
    bean: unknown,
    name: string,
  ): unknown {
    if (!tracer) return processor[method]?.(bean, name);
    const result = this.#call(processor, method, name, bean, () => processor[method]?.(bean, name));
    if (result != null && result !== bean)
      this.parts.trace.replaced(name, bean, result, processor, sourceOf(processor, method));
    return result;
  }

  /** The container's own post-processors trace what they do, so only the user's get a span. */
  #call<T>(processor: object, method: string, name: string, bean: unknown, call: () => T): T {
    if (!tracer || !this.#usersOwn.includes(processor)) return call();
    const span = tracer.begin({
      type: 'post-process',
      context: this.parts.trace.context,
      bean: name,
      instance: tracer.instance(bean),
      source: sourceOf(processor, method),
      processor: getClass(processor).getSimpleName(),
      processorBean: tracer.beanOf(processor)?.bean,
      method,
    });
    return traced(span, call);
  }

  #vetoed(processor: object, name: string, how: string): void {
    const reason = `The properties of ${name} are not set, because ${getClass(processor).getSimpleName()}.${how}.`;
    tracer?.emit({ type: 'skipped', what: 'injection', bean: name, reason, source: getClass(processor).source });
  }
}

type PassingMethod = 'postProcessBeforeInitialization' | 'postProcessAfterInitialization' | 'getEarlyBeanReference';

/** A class of the container's own, whether or not it has a Java name. */
function isBuiltIn(processor: object): boolean {
  const type = getClass(processor);
  return Object.getPrototypeOf(processor) !== Object.prototype && type.hierarchy().every((each) => !each.source);
}

function sourceOf(processor: object, method: string): SourceRange | undefined {
  return getClass(processor).methodsNamed(method)[0]?.source;
}
