import {
  BeanCreationException,
  runCallback,
  type DestructionAwareBeanPostProcessor,
  type MergedBeanDefinitionPostProcessor,
  type RootBeanDefinition,
} from '../../beans/index.ts';
import {
  getClass,
  IllegalStateException,
  Ordered,
  toClass,
  type Class,
  type ClassLike,
  type int,
  type Method,
  type PriorityOrdered,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { localMethodsOf } from '../injection/members.ts';

type Stage = 'init' | 'destroy';

interface AnnotatedCallback {
  method: Method;
  annotation: string;
  /** An override has the identity of the method that it overrides, and a private method has none but its own. */
  identity: string;
}

type Callbacks = Record<Stage, AnnotatedCallback[]>;

/**
 * Calls the methods that have annotations of your choice, when a bean is initialised and when it is destroyed.
 * @java org.springframework.beans.factory.annotation
 */
export class InitDestroyAnnotationBeanPostProcessor
  implements DestructionAwareBeanPostProcessor, MergedBeanDefinitionPostProcessor, PriorityOrdered
{
  readonly #annotationTypes: Record<Stage, Class[]> = { init: [], destroy: [] };
  #order: int = Ordered.LOWEST_PRECEDENCE;
  readonly #callbacks = new WeakMap<Class, Callbacks>();

  setInitAnnotationType(type: Class | ClassLike): void {
    this.#annotationTypes.init = [toClass(type)];
  }
  addInitAnnotationType(type: Class | ClassLike): void {
    this.#annotationTypes.init.push(toClass(type));
  }
  setDestroyAnnotationType(type: Class | ClassLike): void {
    this.#annotationTypes.destroy = [toClass(type)];
  }
  addDestroyAnnotationType(type: Class | ClassLike): void {
    this.#annotationTypes.destroy.push(toClass(type));
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  /** Takes on the methods that no earlier post-processor has, so that each is called once. */
  postProcessMergedBeanDefinition(definition: RootBeanDefinition, beanType: Class, _beanName: string): void {
    if (!beanType.hasAnnotatedMembers()) return;
    const found = this.#find(beanType);
    const init = found.init.filter(({ identity }) => !definition.isExternallyManagedInitMethod(identity));
    const destroy = found.destroy.filter(({ identity }) => !definition.isExternallyManagedDestroyMethod(identity));
    for (const { identity, method } of init)
      for (const name of [identity, method.getName()]) definition.registerExternallyManagedInitMethod(name);
    for (const { identity, method } of destroy)
      for (const name of [identity, method.getName()]) definition.registerExternallyManagedDestroyMethod(name);
    this.#callbacks.set(beanType, { init, destroy });
  }

  postProcessBeforeInitialization(bean: unknown, beanName: string): unknown {
    for (const callback of this.#callbacksOf(bean).init) {
      try {
        call('init', callback, bean, beanName);
      } catch (error) {
        const { annotation, method } = callback;
        throw new BeanCreationException(
          beanName,
          `its ${annotation} method ${method.getName()} threw an exception.`,
          error,
          method,
        );
      }
    }
    return bean;
  }

  postProcessBeforeDestruction(bean: unknown, beanName: string): void {
    const name = tracer?.beanOf(bean)?.bean ?? beanName;
    try {
      for (const callback of this.#callbacksOf(bean).destroy) call('destroy', callback, bean, name);
    } catch (error) {
      tracer?.emit({ type: 'tolerated', bean: name, instance: tracer.instance(bean), error: tracer.error(error) });
    }
  }

  requiresDestruction(bean: unknown): boolean {
    return this.#callbacksOf(bean).destroy.length > 0;
  }

  /** @internal */
  describeDestruction(bean: unknown): string[] {
    return this.#callbacksOf(bean).destroy.map(({ annotation, method }) => `${annotation} ${method.getName()}()`);
  }

  #callbacksOf(bean: unknown): Callbacks {
    const type = getClass(bean);
    let callbacks = type.hasAnnotatedMembers() ? this.#callbacks.get(type) : { init: [], destroy: [] };
    if (!callbacks) this.#callbacks.set(type, (callbacks = this.#find(type)));
    return callbacks;
  }

  /** A superclass is initialised first, and destroyed last. */
  #find(type: Class): Callbacks {
    return {
      init: annotatedCallbacks(type.hierarchy().toReversed(), this.#annotationTypes.init),
      destroy: annotatedCallbacks(type.hierarchy(), this.#annotationTypes.destroy),
    };
  }
}

function annotatedCallbacks(classes: readonly Class[], annotationTypes: Class[]): AnnotatedCallback[] {
  const callbacks = new Map<string, AnnotatedCallback>();
  for (const method of classes.flatMap(localMethodsOf)) {
    const mark = annotationTypes.find((type) => method.isAnnotationPresent(type));
    if (!mark) continue;
    const annotation = `@${mark.getSimpleName()}`;
    const identity = method.getVisibility() === 'private' ? String(method) : method.getName();
    if (callbacks.has(identity)) continue;
    if (!method.getParameters().every((parameter) => parameter.isOmissible())) {
      throw new IllegalStateException(
        `The ${annotation} method ${method.signature()} has parameters, but the container calls it with no arguments.`,
      ).diagnosed({ code: 'invalid-annotation', source: method.source, fix: { title: 'Remove its parameters.' } });
    }
    callbacks.set(identity, { method, annotation, identity });
  }
  return [...callbacks.values()];
}

function call(stage: Stage, { method, annotation }: AnnotatedCallback, bean: unknown, beanName: string): void {
  const source = method.source;
  runCallback(beanName, bean, { stage, style: 'annotation', annotation, method: method.getName(), source }, () =>
    method.invoke(bean),
  );
}
