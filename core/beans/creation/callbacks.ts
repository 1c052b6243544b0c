import { didYouMean, getClass, nearestName, type Class, type Method, type SourceRange } from '../../lang/index.ts';
import { tracer, type CallbackStage, type CallbackStyle } from '../../trace/index.ts';
import { BeanDefinitionValidationException } from '../exceptions.ts';

export interface Callback {
  stage: CallbackStage;
  style: CallbackStyle;
  method: string;
  annotation?: string;
  /** The method's own place is used when there is none. */
  source?: SourceRange;
}

/** Calls one of a bean's lifecycle methods, in a span of its own. */
export function runCallback(beanName: string, bean: unknown, callback: Callback, call: () => unknown): void {
  if (!tracer) return void call();
  const source = callback.source ?? getClass(bean).methodsNamed(callback.method)[0]?.source;
  const span = tracer.begin({ ...callback, type: 'callback', bean: beanName, instance: tracer.instance(bean), source });
  try {
    call();
    tracer?.end(span);
  } catch (error) {
    tracer?.fail(span, error);
    throw error;
  }
}

export function missingCallback(type: Class, kind: 'init' | 'destroy', name: string, source?: SourceRange): Error {
  const isThere = type.methodsNamed(name).length > 0;
  const nearest = nearestName(
    name,
    type.allMethods().map((method: Method) => method.getName()),
  );
  const message = isThere
    ? `The ${kind} method ${type.getSimpleName()}.${name} has parameters, but the container calls it with no arguments.`
    : `${type.getSimpleName()} has no method ${name}() to call as its ${kind} method.`;
  const title = isThere ? 'Remove its parameters.' : `Add ${name}(), or remove ${kind}-method.`;
  return new BeanDefinitionValidationException(message).diagnosed({
    code: 'missing-method',
    subject: name,
    source,
    fix: nearest && !isThere ? didYouMean(nearest) : { title },
  });
}

/** A class that is not all known may have the method, so its absence proves nothing. */
export function mayHaveAnyMethod(type: Class): boolean {
  return type.hasUnknownMembers() || (type.isHollow() && type.descriptor.origin === 'generated');
}
