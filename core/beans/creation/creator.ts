import { adopt, classOf, getClass, type Runnable } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanDefinitionValidationException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { run, type Steps } from '../steps.ts';
import { MAX_DEPTH, type Creation } from './creation.ts';
import { Disposal } from './disposal.ts';
import { initializeBean } from './initializer.ts';
import { createBeanInstance } from './instantiator.ts';
import { validateOverrides } from './method-overrides.ts';
import { needsPopulating, populateBean } from './populator.ts';

/** Takes one instance from its definition to being ready. */
export class Creator {
  /** FactoryBeans that were constructed only to ask for their type. Their creation goes on from there. */
  readonly halfMade = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  *createBean(creation: Creation): Steps<unknown> {
    const { parts } = this;
    const { name, definition } = creation;
    if (parts.path.depth >= MAX_DEPTH) throw tooDeep(creation);
    const span = parts.trace.creating(creation);
    parts.path.enter(creation);
    try {
      if (definition.options.dependsOn.length > 0) yield* parts.lookup.dependsOn(creation);
      let bean = parts.singletons.get(name);
      if (bean !== undefined && definition.options.dependsOn.length > 0) parts.trace.reused(name, bean, 'singleton');
      else {
        bean = this.#begin(creation);
        if (bean === undefined) bean = yield* this.#doCreateBean(creation);
        parts.types.created(name, bean);
      }
      tracer?.end(span, tracer.value(bean, 0), tracer.instance(bean));
      return bean;
    } catch (error) {
      tracer?.fail(span, error);
      throw error;
    } finally {
      parts.path.leave(creation);
    }
  }

  /** Gives what a post-processor supplies in place of the bean, or undefined. */
  #begin(creation: Creation): unknown {
    const { parts } = this;
    const { name, definition } = creation;
    parts.path.begin(creation);
    const beanClass = parts.definitions.classOf(name, definition);
    if (beanClass && definition.options.methodOverrides.length > 0) validateOverrides(creation, beanClass);
    return parts.processors.substitute(creation);
  }

  /** The life of a bean, in order. */
  *#doCreateBean(creation: Creation): Steps<unknown> {
    const instance = creation.instance ?? (yield* this.#instantiate(creation));
    if (instance === null) return (creation.instance = null);
    let bean: unknown;
    try {
      this.#exposeEarly(creation, instance);
      if (needsPopulating(this.parts, creation.definition)) yield* populateBean(this.parts, creation);
      bean = initializeBean(this.parts, creation);
    } catch (error) {
      throw notReady(creation, error);
    }
    if (creation.earlyReference !== undefined) bean = this.#reconcile(creation, bean);
    this.#arrangeDisposal(creation);
    return bean;
  }

  /** The same for an instance that has been constructed, and a caller that cannot wait. */
  complete(creation: Creation, instance: unknown): unknown {
    creation.instance = instance;
    return run(this.#doCreateBean(creation));
  }

  *#instantiate(creation: Creation): Steps<unknown> {
    // A half-made FactoryBean goes on from where it was left.
    const halfMade = this.halfMade.get(creation.name);
    if (this.halfMade.delete(creation.name)) return halfMade;
    this.parts.converter.renewEditors();
    try {
      return yield* createBeanInstance(this.parts, creation);
    } catch (error) {
      throw error instanceof BeanCreationException
        ? error
        : creationFailure(creation, 'it could not be constructed.', error);
    }
  }

  /** From now on a cycle may have the instance. Spring keeps such ones in `singletonFactories` and `earlySingletonObjects`. */
  #exposeEarly(creation: Creation, instance: unknown): void {
    const { parts } = this;
    const { name, definition } = creation;
    creation.instance = instance;
    definition.instanceClass = getClass(instance);
    parts.processors.mergedDefinition(creation);
    creation.isExposed = definition.isSingleton() && parts.allowCircularReferences && parts.definitions.has(name);
  }

  /** Those in a cycle hold the early reference, so that must be the bean. */
  #reconcile(creation: Creation, bean: unknown): unknown {
    if (bean === creation.instance) return creation.earlyReference;
    const holders = [...this.parts.dependencies.dependentsOf(creation.name)];
    if (holders.length === 0 || this.parts.allowRawInjectionDespiteWrapping) return bean;
    const what = `it was wrapped after ${holders.join(', ')} had been given the unwrapped object, in a cycle.`;
    throw creationFailure(creation, what, undefined, undefined, BeanCurrentlyInCreationException).diagnosed({
      code: 'dependency-cycle',
      variant: 'wrapped-late',
      subject: creation.name,
      source: creation.definition.source,
      related: holders.map((bean) => ({ message: `${bean} holds the unwrapped ${creation.name}.`, bean })),
      fix: { title: 'Break the cycle, mark one injection point @Lazy, or wrap it in getEarlyBeanReference.' },
    });
  }

  #arrangeDisposal(creation: Creation): void {
    const { parts } = this;
    const { name, definition, instance } = creation;
    if (definition.isPrototype()) return parts.trace.prototypeForgotten(creation);
    let disposal: Disposal;
    try {
      disposal = Disposal.of(parts, name, instance, definition);
    } catch (error) {
      if (!(error instanceof BeanDefinitionValidationException)) throw error;
      throw creationFailure(creation, 'its destroy method is not valid.', error, definition.sourceOf('destroy-method'));
    }
    if (disposal.isEmpty) return;
    parts.trace.keptForDisposal(creation);
    if (definition.isSingleton()) parts.singletons.addDisposal(name, disposal);
    else if (!parts.survey?.triesAll)
      parts.scopes
        .get(definition.scope)
        ?.registerDestructionCallback(name, adopt({ run: () => disposal.run() }, classOf<Runnable>()));
  }
}

function notReady(creation: Creation, error: unknown): Error {
  const isOwn = error instanceof BeanCreationException && error.beanName === creation.name;
  return isOwn ? error : creationFailure(creation, 'it could not be initialized.', error);
}

function tooDeep(creation: Creation): Error {
  const message = `The chain of dependencies is more than ${MAX_DEPTH} beans long at '${creation.name}', which is too deep for the stack.`;
  return creationFailure(creation, message).diagnosed({
    code: 'too-deep',
    message,
    source: creation.definition.source,
    fix: { title: 'Define each dependency before the beans that need it, so that it exists by then.' },
  });
}
