// From an aspect to its advisors.
import { byContainer, type DefaultListableBeanFactory } from '../../beans/index.ts';
import {
  classOf,
  declaredOrder,
  IllegalStateException,
  implementedOrder,
  Ordered,
  Throwable,
  toClass,
  type Annotation,
  type Class,
  type ClassLike,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { advisableMethods } from '../methods.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import { selects } from '../pointcuts/matching.ts';
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before, DeclareParents } from './annotations.ts';
import {
  AbstractAspectJAdvice,
  AspectJPointcutAdvisor,
  type AdviceDeclaration,
  type AspectSource,
} from './aspect-advisor.ts';
import { DeclareParentsAdvisor } from './declare-parents.ts';

const AS_ASPECT = byContainer('it is an aspect');

/** In the order in which the advice of one aspect nests, outermost first. */
const KINDS: [AdviceDeclaration['kind'], ClassLike][] = [
  ['around', Around],
  ['before', Before],
  ['after', After],
  ['after-returning', AfterReturning],
  ['after-throwing', AfterThrowing],
];

export function isAspect(type: Class): boolean {
  return type.hierarchy().some((each) => each.findAnnotation(Aspect));
}

/** The bean is made when its advice first runs, or when it has to be asked for its order. */
export function beanAspect(
  factory: DefaultListableBeanFactory,
  name: string,
  type: Class,
  isAnnotated: boolean,
): AspectSource {
  const get = (): unknown => factory.spi.getBean(name, AS_ASPECT);
  const [, per, clause] =
    (isAnnotated && /^\s*per(this|target|typewithin)\s*\((.*)\)/s.exec(type.findAnnotation(Aspect)?.value ?? '')) || [];
  const isPerObject = per !== undefined;
  const waking =
    per && AspectJExpressionPointcut.of(per === 'typewithin' ? `within(${clause})` : clause, { owner: type });
  const isDormant: AspectSource['isDormant'] = (target, method, targetClass) =>
    !!waking && !instances.has(target as object) && !selects(waking, method, targetClass);
  const instances = new WeakMap<object, unknown>();
  function kept(target: unknown): unknown {
    const key = isPerObject ? (target as object) : instances;
    if (!instances.has(key)) instances.set(key, get());
    return instances.get(key);
  }
  function order(): number {
    const isOrdered = classOf<Ordered>().isAssignableFrom(type) && !type.isHollow() && factory.isSingleton(name);
    return (
      (isOrdered ? implementedOrder(get()) : isAnnotated ? declaredOrder(type) : undefined) ?? Ordered.LOWEST_PRECEDENCE
    );
  }
  return { name, type, instance: isAnnotated ? kept : get, order, isDormant };
}

/**
 * The advisors of an `@Aspect`: by kind, then by the names of the methods. Their order in the source counts only for
 * the weaver.
 */
export function advisorsOf(aspect: AspectSource, isWoven: boolean = false): Advisor[] {
  const declared = advisableMethods(aspect.type);
  const methods = declared.toSorted((a, b) => (a.getName() < b.getName() ? -1 : 1));
  const advisors = KINDS.flatMap(([kind, annotationType]) =>
    methods.flatMap((method, at) => {
      const annotation = method.getAnnotation(annotationType) as Annotation<Record<string, string>> | null;
      // In TypeScript, each overload signature carries the annotation.
      const isRepeat = aspect.type.descriptor.origin !== 'java' && methods[at - 1]?.getName() === method.getName();
      if (!annotation || isRepeat) return [];
      const { source } = annotation.use;
      return advisorOf({
        kind,
        aspect,
        method,
        methodName: method.getName(),
        expression: annotation.pointcut || annotation.value,
        owner: aspect.type,
        outcomeName: annotation.returning ?? annotation.throwing ?? '',
        argNames: annotation.argNames,
        position: isWoven ? declared.indexOf(method) : 0,
        source,
        expressionSource: source,
      });
    }),
  );
  return [...advisors, ...introductionsOf(aspect.type)];
}

/** Spring leaves out an annotated advice whose parameters do not fit, and goes on. */
function advisorOf(declaration: AdviceDeclaration): Advisor[] {
  try {
    return [new AspectJPointcutAdvisor(new AbstractAspectJAdvice(declaration))];
  } catch (error) {
    if (!(error instanceof Throwable) || error.diagnosis?.code !== 'invalid-advice') throw error;
    tracer?.problem('warning', {
      ...error.diagnosis,
      message: `${error.message} Spring ignores this advice, so it never runs.`,
    });
    return [];
  }
}

function introductionsOf(type: Class): Advisor[] {
  return type.getDeclaredFields().flatMap((field) => {
    const declared = field.getAnnotation(DeclareParents);
    if (!declared) return [];
    if (declared.defaultImpl)
      return [new DeclareParentsAdvisor(field.getType(), declared.value, toClass(declared.defaultImpl))];
    throw new IllegalStateException(`@DeclareParents on ${field.getName()} has no defaultImpl.`).diagnosed({
      code: 'invalid-advice',
      source: declared.use.source,
      fix: { title: 'Name the class that implements the interface.' },
    });
  });
}
