import {
  classOf,
  getClass,
  IllegalArgumentException,
  Ordered,
  toClass,
  type Class,
  type ClassLike,
  type int,
} from '../../lang/index.ts';
import type {
  Advice,
  DynamicIntroductionAdvice,
  IntroductionInfo,
  IntroductionInterceptor,
  MethodInvocation,
  ProxyMethodInvocation,
} from '../contracts/advice.ts';
import type { ClassFilter, IntroductionAdvisor } from '../contracts/pointcut.ts';
import { interfacesOf } from '../methods.ts';

/** @java org.springframework.aop.support */
export abstract class IntroductionInfoSupport implements IntroductionInfo {
  /** @internal */
  protected readonly published = new Set<Class>();

  suppressInterface(type: ClassLike): void {
    this.published.delete(toClass(type));
  }
  getInterfaces(): Class[] {
    return [...this.published];
  }
  implementsInterface(type: ClassLike): boolean {
    return this.getInterfaces().some((each) => toClass(type).isAssignableFrom(each));
  }

  invoke(invocation: MethodInvocation): unknown {
    const method = invocation.getMethod();
    if (!this.implementsInterface(method.getDeclaringClass())) return this.doProceed(invocation);
    const delegate = this.delegateFor(invocation.getThis());
    const result = method.invoke(delegate, ...method.spread(invocation.getArguments()));
    return result === delegate ? (invocation as ProxyMethodInvocation).getProxy() : result;
  }

  protected doProceed(invocation: MethodInvocation): unknown {
    return invocation.proceed();
  }

  /** @internal */
  protected abstract delegateFor(target: unknown): unknown;
}

/**
 * Introduces the interfaces of a delegate, or those of its own subclass.
 * @java org.springframework.aop.support
 */
export class DelegatingIntroductionInterceptor extends IntroductionInfoSupport implements IntroductionInterceptor {
  readonly #delegate: unknown;

  constructor(delegate?: unknown) {
    super();
    this.#delegate = delegate ?? this;
    const machinery = getClass(this.#delegate)
      .loader.resolve('org.springframework.aop.support.DelegatingIntroductionInterceptor')
      .supertypes();
    for (const type of interfacesOf(getClass(this.#delegate))) if (!machinery.has(type)) this.published.add(type);
  }

  /** @internal */
  protected delegateFor(): unknown {
    return this.#delegate;
  }
}

/**
 * Introduces an interface, with a delegate of its own for each target.
 * @java org.springframework.aop.support
 */
export class DelegatePerTargetObjectIntroductionInterceptor
  extends IntroductionInfoSupport
  implements IntroductionInterceptor
{
  readonly #delegates = new WeakMap<object, unknown>();

  constructor(
    private readonly defaultImpl: Class,
    introduced: Class,
  ) {
    super();
    // Spring makes one delegate at once, to learn its interfaces.
    for (const type of [toClass(introduced), ...interfacesOf(getClass(this.#newDelegate()))]) this.published.add(type);
  }

  /** @internal */
  protected delegateFor(target: object): unknown {
    if (!this.#delegates.has(target)) this.#delegates.set(target, this.#newDelegate());
    return this.#delegates.get(target);
  }

  #newDelegate(): unknown {
    return new (toClass(this.defaultImpl).runtime)();
  }
}

/**
 * Applies an introduction to every class.
 * @java org.springframework.aop.support
 */
export class DefaultIntroductionAdvisor implements IntroductionAdvisor, ClassFilter, Ordered {
  readonly #interfaces = new Set<Class>();
  #order: number = Ordered.LOWEST_PRECEDENCE;

  constructor(advice: Advice);
  constructor(advice: Advice, info: IntroductionInfo);
  constructor(advice: Advice, introduced: Class);
  constructor(
    private readonly advice: Advice,
    introduced: object = advice,
  ) {
    if (classOf<IntroductionInfo>().isInstance(introduced))
      introduced.getInterfaces()?.forEach(this.addInterface, this);
    else if (introduced !== advice) this.addInterface(introduced as Class);
  }

  addInterface(type: ClassLike): void {
    this.#interfaces.add(requireInterface(type));
  }
  getInterfaces(): Class[] {
    return [...this.#interfaces];
  }

  validateInterfaces(): void {
    const { advice } = this;
    if (!classOf<DynamicIntroductionAdvice>().isInstance(advice) || getClass(advice).isHollow()) return;
    const missing = this.getInterfaces().find((type) => !advice.implementsInterface(type));
    if (missing) throw new IllegalArgumentException(`The introduction does not implement ${missing.getName()}.`);
  }

  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }
  getAdvice(): Advice {
    return this.advice;
  }
  getClassFilter(): ClassFilter {
    return this;
  }
  matches(_type: Class): boolean {
    return true;
  }
}

export function requireInterface(given: ClassLike): Class {
  const type = toClass(given);
  if (type.isInterface() || type.isStandIn()) return type;
  throw new IllegalArgumentException(`${type.getName()} is a class, and an interface is needed.`).diagnosed({
    code: 'invalid-proxy',
    fix: { title: 'Name an interface, or leave the interfaces out to get a class proxy.' },
  });
}
