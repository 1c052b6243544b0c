import { classOf, getClass, type AutoCloseable, type Class, type Method, type Runnable } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { DisposableBean } from '../contracts/callbacks.ts';
import type { DestructionAwareBeanPostProcessor } from '../contracts/post-processors.ts';
import { AbstractBeanDefinition, type RootBeanDefinition } from '../definition/bean-definition.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { mayHaveAnyMethod, missingCallback, runCallback, type Callback } from './callbacks.ts';

interface DestroyCall extends Callback {
  /** Null for a stand-in, whose methods are unknown. */
  target: Method | null;
}

/** What is to be called when one instance is destroyed. A scope runs it as a `Runnable`. */
export class Disposal implements Runnable {
  private constructor(
    private readonly parts: FactoryParts,
    private readonly name: string,
    private readonly bean: unknown,
    private readonly scope: string,
    private readonly processors: DestructionAwareBeanPostProcessor[],
    private readonly calls: DestroyCall[],
  ) {}

  /** With no definition only the interface and the post-processors count. */
  static of(parts: FactoryParts, name: string, bean: unknown, definition: RootBeanDefinition | null): Disposal {
    const processors = parts.processors.destroyersOf(bean);
    return new Disposal(parts, name, bean, definition?.scope ?? '', processors, destroyCalls(bean, definition));
  }

  /** The bean's own callbacks that a disposal would call. It asks none of the user's code. */
  static describe(parts: FactoryParts, bean: unknown, definition: RootBeanDefinition): string[] {
    const annotated = parts.processors.describeDestruction(bean);
    try {
      return [...annotated, ...destroyCalls(bean, definition).map(({ method }) => `${method}()`)];
    } catch {
      // A destroy method that is not valid is an error only when it is to be called.
      return annotated;
    }
  }

  get isEmpty(): boolean {
    return this.processors.length === 0 && this.calls.length === 0;
  }

  run(): void {
    this.destroy(`its ${this.scope} has ended`);
  }

  /** A callback that throws is noted, and stops no other. */
  destroy(reason: string): void {
    const { parts, name, bean } = this;
    const identity = tracer?.beanOf(bean);
    const source = parts.definitions.find(identity?.bean ?? name)?.source;
    const subject = {
      context: parts.trace.context,
      bean: identity?.bean ?? name,
      instance: tracer?.instance(bean),
      source,
    };
    const span = tracer?.begin({ ...subject, type: 'destroy', reason });
    const attempt = (action: () => void): void => {
      try {
        action();
      } catch (error) {
        tracer?.emit({ ...subject, type: 'tolerated', error: tracer.error(error) });
      }
    };
    for (const processor of this.processors) attempt(() => parts.processors.beforeDestruction(processor, bean, name));
    for (const { target, ...callback } of this.calls) {
      attempt(() =>
        runCallback(subject.bean, bean, callback, () => target?.invoke(bean, ...(takesForce(target) ? [true] : []))),
      );
    }
    parts.trace.state(subject.bean, bean);
    tracer?.end(span);
  }
}

function destroyCalls(bean: unknown, definition: RootBeanDefinition | null): DestroyCall[] {
  const isDisposable = classOf<DisposableBean>().isInstance(bean);
  const isCloseable = classOf<AutoCloseable>().isInstance(bean);
  return isDisposable || isCloseable || definition?.destroy
    ? listCalls(getClass(bean), definition, isDisposable, isCloseable)
    : [];
}

function listCalls(
  type: Class,
  definition: RootBeanDefinition | null,
  isDisposable: boolean,
  isCloseable: boolean,
): DestroyCall[] {
  const calls: DestroyCall[] = [];
  function add(method: string, style: Callback['style'], target: Method | null): void {
    if (definition?.isExternallyManagedDestroyMethod(method) || calls.some((call) => call.method === method)) return;
    calls.push({
      stage: 'destroy',
      style,
      method,
      target,
      source: target?.source ?? definition?.sourceOf('destroy-method'),
    });
  }

  if (isDisposable) add('destroy', 'interface', type.methodsNamed('destroy')[0]);
  if (!definition) return calls;
  for (const name of definition.destroy?.names ?? (isCloseable ? [AbstractBeanDefinition.INFER_METHOD] : [])) {
    if (name === AbstractBeanDefinition.INFER_METHOD) {
      const inferred = isDisposable ? undefined : inferDestroyMethod(type);
      if (inferred) add(inferred.getName(), isCloseable ? 'interface' : 'inferred', inferred);
    } else if (name) {
      const method = namedDestroyMethod(type, name, definition);
      if (method !== undefined) add(name, 'definition', method);
    }
  }
  return calls;
}

function inferDestroyMethod(type: Class): Method | undefined {
  return [...type.methodsNamed('close'), ...type.methodsNamed('shutdown')].find(
    (method) => method.isPublic() && method.getParameters().every((parameter) => parameter.isOmissible()),
  );
}

/** Undefined when there is none and none is required, and null when there may be one that is not known here. */
function namedDestroyMethod(type: Class, name: string, definition: RootBeanDefinition): Method | null | undefined {
  const [method] = type.methodsNamed(name).toSorted((a, b) => a.getParameterCount() - b.getParameterCount());
  if (method && (takesForce(method) || method.getParameters().every((parameter) => parameter.isOmissible())))
    return method;
  if (!method && !definition.destroy?.required) return undefined;
  if (!method && mayHaveAnyMethod(type)) return null;
  throw missingCallback(type, 'destroy', name, definition.sourceOf('destroy-method'));
}

/** A destroy method may take one boolean, and is given true. */
function takesForce(method: Method): boolean {
  return method.getParameterCount() === 1 && method.getParameterTypes()[0].getName() === 'boolean';
}
