import {
  classOf,
  didYouMean,
  IllegalArgumentException,
  IllegalStateException,
  nearestName,
  OBJECT,
  type Class,
  type int,
  type Method,
  type Ordered,
  type Parameter,
  type SourceRange,
} from '../../lang/index.ts';
import type { AdviceKind } from '../../trace/index.ts';
import { classOfThrown, nameOfThrown, type Step } from '../advice/steps.ts';
import type { Advice, ProxyMethodInvocation } from '../contracts/advice.ts';
import type { Pointcut, PointcutAdvisor } from '../contracts/pointcut.ts';
import { AopInvocationException } from '../exceptions.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import { withMatchContext } from '../pointcuts/matching.ts';
import type { ReflectiveMethodInvocation } from '../proxy/invocation.ts';
import { MethodInvocationProceedingJoinPoint, type ProceedingJoinPoint, type StaticPart } from './join-point.ts';

/** An object whose methods are advice. */
export interface AspectSource {
  /** Its bean's name, or else its class's. */
  readonly name: string;
  readonly type: Class;
  instance(target: unknown): unknown;
  order(): number;
  /** Of an aspect with an instance for each bean: this bean has none yet, and this call does not make one. */
  isDormant?(target: unknown, method: Method, targetClass: Class): boolean;
}

export interface AdviceDeclaration {
  kind: Exclude<AdviceKind, 'introduction'>;
  aspect: AspectSource;
  methodName: string;
  /** Null when the aspect's class is not in the workspace. */
  method: Method | null;
  expression: string;
  /** The class whose named pointcuts and whose package need no prefix. */
  owner: Class | null;
  /** The parameter that is given the result or the exception. */
  outcomeName: string;
  argNames: string;
  /** Its place among the advice of an XML aspect, or of a woven one. */
  position: number;
  source?: SourceRange;
  expressionSource?: SourceRange;
}

/**
 * One advice method of an aspect, with its pointcut.
 * @java org.springframework.aop.aspectj
 */
export class AbstractAspectJAdvice implements Advice {
  /** @internal */
  readonly pointcut: AspectJExpressionPointcut;
  /** The name of each parameter, or null for the join point. */
  readonly #names: (string | null)[];
  readonly #outcome?: Parameter;

  /** @internal */
  constructor(
    /** @internal */
    readonly declaration: AdviceDeclaration,
  ) {
    const { method, expression, owner, outcomeName, expressionSource } = declaration;
    const all = method?.getParameters() ?? [];
    this.#names = parameterNames(declaration, all);
    const named = all.flatMap((parameter, at) =>
      this.#names[at] === null ? [] : [{ parameter, bind: this.#names[at]! }],
    );
    this.#outcome = named.find(({ bind }) => bind === outcomeName)?.parameter;
    if (outcomeName && named.length > 0 && !this.#outcome) throw unboundOutcome(declaration, this.#names);
    const bound = named.filter(({ parameter }) => parameter !== this.#outcome);
    const parameters = new Map(bound.map(({ bind, parameter }) => [bind, { bind, type: parameter.getType() }]));
    this.pointcut = AspectJExpressionPointcut.of(
      expression,
      { owner, parameters, anyParameters: !method },
      expressionSource,
    );
  }

  /** @internal */
  asStep(): Step {
    const { kind, aspect, method, methodName, source } = this.declaration;
    return {
      kind,
      isHollow: !method || aspect.type.isHollow(),
      run: (invocation, outcome) => this.#run(invocation, outcome),
      declines: (invocation, outcome) => this.#declines(invocation.getMethod(), outcome),
      describe: () => ({
        kind,
        name: `${aspect.type.getSimpleName()}.${methodName}`,
        bean: aspect.name,
        source: method?.source ?? source,
      }),
    };
  }

  #run(invocation: ProxyMethodInvocation, outcome: unknown): unknown {
    const { aspect, method, outcomeName } = this.declaration;
    const { chain } = (invocation as ReflectiveMethodInvocation).call;
    if (aspect.isDormant?.(invocation.getThis(), invocation.getMethod(), chain.targetClass))
      return this.declaration.kind === 'around' ? invocation.proceed() : undefined;
    const needsBinding = this.#names.some((name) => name !== null && name !== outcomeName);
    const bindings = needsBinding
      ? withMatchContext(chain.matchContext, () => this.pointcut.bindingsOf(invocation, chain.targetClass))
      : null;
    const args = this.#names.map((name) => {
      if (name === null) return joinPointFor(this.declaration.kind, invocation as ReflectiveMethodInvocation);
      return name === outcomeName ? outcome : (bindings?.get(name) ?? null);
    });
    const misfit =
      method!.isWrittenInJava &&
      method!
        .getParameterTypes()
        .find(
          (type, at) => bindings?.get(this.#names[at]!) != null && !type.isPrimitive() && !type.isInstance(args[at]),
        );
    if (misfit) {
      const message = `${method!.getName()} takes a ${misfit.getSimpleName()}, and the call has none.`;
      throw new AopInvocationException(message, new IllegalArgumentException(message));
    }
    return method!.invoke(aspect.instance(invocation.getThis()), ...args);
  }

  /** The type of the parameter that takes the result or the exception narrows where the advice runs. */
  #declines(called: Method, outcome: unknown): string | undefined {
    const wanted = this.#outcome?.getType();
    if (!wanted || wanted.getName() === OBJECT) return undefined;
    const name = wanted.getSimpleName();
    if (this.declaration.kind === 'after-throwing') {
      return wanted.isAssignableFrom(classOfThrown(outcome))
        ? undefined
        : `It takes ${name}, and ${nameOfThrown(outcome)} was thrown.`;
    }
    const generic = this.#outcome!.getGenericType();
    const isGeneric = this.declaration.method!.isWrittenInJava && generic.args.length > 0 && !generic.array;
    if (isGeneric && !generic.isAssignableFrom(called.getGenericReturnType(), true))
      return `It takes a result of the type ${generic}, and the method does not declare that.`;
    const isUnknown = outcome == null || called.getDeclaringClass().isHollow();
    const fits = isUnknown ? wanted.isAssignableFrom(called.getReturnType()) : wanted.isInstance(outcome);
    return fits ? undefined : `It takes a result of the type ${name}, and this result is not one.`;
  }
}

const JOIN_POINT = 'org.aspectj.lang.JoinPoint';

/** Behind a proxy, all advice but around advice shares one. It keeps the arguments that it is first asked for. */
function joinPointFor(kind: AdviceKind, invocation: ReflectiveMethodInvocation): unknown {
  const isWoven = invocation.getProxy() === invocation.getThis();
  if (kind === 'around' || isWoven) return new MethodInvocationProceedingJoinPoint(invocation);
  if (!invocation.getUserAttribute(JOIN_POINT))
    invocation.setUserAttribute(JOIN_POINT, new MethodInvocationProceedingJoinPoint(invocation.first));
  return invocation.getUserAttribute(JOIN_POINT);
}

function parameterNames(
  { kind, argNames, methodName, method }: AdviceDeclaration,
  all: Parameter[],
): (string | null)[] {
  const first = all[0]?.getType();
  const misfit = (message: string, title: string): Error =>
    new IllegalArgumentException(message).diagnosed({ code: 'invalid-advice', source: method?.source, fix: { title } });
  if (first === classOf<ProceedingJoinPoint>() && kind !== 'around') {
    throw misfit(
      `${methodName} takes a ProceedingJoinPoint, which only around advice can.`,
      'Declare a JoinPoint instead, or make it around advice.',
    );
  }
  const takesJoinPoint = first !== undefined && classOf<StaticPart>().isAssignableFrom(first);
  const given = argNames.trim() ? argNames.split(',').map((name) => name.trim()) : all.map((each) => each.getName());
  const names = takesJoinPoint ? [null, ...given.slice(given.length === all.length ? 1 : 0)] : given;
  if (names.length === all.length || all.length === 0) return names.slice(0, all.length);
  throw misfit(
    `${methodName} has ${all.length} parameters, and argNames names ${given.length}.`,
    'Leave argNames out.',
  );
}

function unboundOutcome({ kind, methodName, outcomeName, source }: AdviceDeclaration, names: (string | null)[]): Error {
  const attribute = kind === 'after-throwing' ? 'throwing' : 'returning';
  const meant = nearestName(
    outcomeName,
    names.filter((name) => name !== null),
  );
  return new IllegalStateException(
    `${attribute} names ${outcomeName}, and ${methodName} has no such parameter.`,
  ).diagnosed({
    code: 'invalid-advice',
    source,
    fix: meant ? didYouMean(meant) : { title: `Give ${methodName} a parameter named ${outcomeName}.` },
  });
}

/**
 * The advisor of one advice method of an aspect.
 * @java org.springframework.aop.aspectj
 */
export class AspectJPointcutAdvisor implements PointcutAdvisor, Ordered {
  #order?: number;

  constructor(private readonly advice: AbstractAspectJAdvice) {}

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order ?? this.advice.declaration.aspect.order();
  }
  getAdvice(): AbstractAspectJAdvice {
    return this.advice;
  }
  getPointcut(): Pointcut {
    return this.advice.pointcut;
  }
  getAspectName(): string {
    return this.advice.declaration.aspect.name;
  }
}
