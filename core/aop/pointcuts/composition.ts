import type { Class, Method } from '../../lang/index.ts';
import type { ProxyMethodInvocation } from '../contracts/advice.ts';
import { ClassFilter, MethodMatcher, type Pointcut } from '../contracts/pointcut.ts';
import { describePointcut, matchesAtCall, matchesStatically, passes } from './matching.ts';

type Join = 'some' | 'every';

class JoinedFilters implements ClassFilter {
  constructor(
    private readonly join: Join,
    private readonly filters: ClassFilter[],
  ) {}

  matches(type: Class): boolean {
    return this.filters[this.join]((filter) => passes(filter, type));
  }
  members(): object[] {
    return this.filters;
  }
}

/** In a union of pointcuts, each matcher counts only for the classes that its own filter passes. */
class JoinedMatchers implements MethodMatcher {
  constructor(
    private readonly join: Join,
    private readonly pairs: [MethodMatcher, ClassFilter?][],
  ) {}

  matches(method: Method, targetClass: Class): boolean {
    return this.#ask(method, targetClass, () => true);
  }
  matchesCall(invocation: ProxyMethodInvocation, targetClass: Class): boolean {
    const allows = (each: MethodMatcher): boolean => !each.isRuntime() || matchesAtCall(each, invocation, targetClass);
    return this.#ask(invocation.getMethod(), targetClass, allows);
  }
  isRuntime(): boolean {
    return this.pairs.some(([matcher]) => matcher.isRuntime());
  }
  members(): object[] {
    return this.pairs.flat().filter((each) => each !== undefined);
  }

  #ask(method: Method, type: Class, allows: (matcher: MethodMatcher) => boolean): boolean {
    return this.pairs[this.join](
      ([matcher, filter = ClassFilter.TRUE]) =>
        passes(filter, type) && matchesStatically(matcher, method, type) && allows(matcher),
    );
  }
}

/**
 * Builds a pointcut out of others. With nothing added it matches every method.
 * @java org.springframework.aop.support
 */
export class ComposablePointcut implements Pointcut {
  #filter: ClassFilter = ClassFilter.TRUE;
  #matcher: MethodMatcher = MethodMatcher.TRUE;
  readonly #words: string[] = [];

  constructor();
  constructor(pointcut: Pointcut);
  constructor(classFilter: ClassFilter);
  constructor(classFilter: ClassFilter, methodMatcher: MethodMatcher);
  constructor(methodMatcher: MethodMatcher);
  constructor(...parts: (Pointcut | ClassFilter | MethodMatcher)[]) {
    for (const part of parts) this.intersection(part);
  }

  union(other: Pointcut | ClassFilter | MethodMatcher): ComposablePointcut {
    return this.#add('some', other);
  }
  intersection(other: Pointcut | ClassFilter | MethodMatcher): ComposablePointcut {
    return this.#add('every', other);
  }
  getClassFilter(): ClassFilter {
    return this.#filter;
  }
  getMethodMatcher(): MethodMatcher {
    return this.#matcher;
  }
  /** @internal */
  members(): object[] {
    return [this.#filter, this.#matcher];
  }
  /** @internal */
  describe(): string {
    return this.#words.slice(1).join(' ');
  }

  #add(join: Join, other: Pointcut | ClassFilter | MethodMatcher): this {
    const filter = 'getClassFilter' in other ? other.getClassFilter() : 'isRuntime' in other ? undefined : other;
    const matcher = 'getMethodMatcher' in other ? other.getMethodMatcher() : 'isRuntime' in other ? other : undefined;
    if (matcher) {
      this.#matcher = new JoinedMatchers(join, [
        [this.#matcher, filter && this.#filter],
        [matcher, filter],
      ]);
    }
    if (filter) this.#filter = new JoinedFilters(join, [this.#filter, filter]);
    this.#words.push(join === 'some' ? 'or' : 'and', describePointcut(other) ?? 'every method');
    return this;
  }
}

/** @java org.springframework.aop.support */
export class Pointcuts {
  static union(a: Pointcut, b: Pointcut): Pointcut {
    return new ComposablePointcut(a).union(b);
  }
  static intersection(a: Pointcut, b: Pointcut): Pointcut {
    return new ComposablePointcut(a).intersection(b);
  }
}

/** @java org.springframework.aop.support */
export class ClassFilters {
  static union(...filters: ClassFilter[]): ClassFilter {
    return new JoinedFilters('some', filters.flat());
  }
  static intersection(...filters: ClassFilter[]): ClassFilter {
    return new JoinedFilters('every', filters.flat());
  }
}

/** @java org.springframework.aop.support */
export class MethodMatchers {
  static union(a: MethodMatcher, b: MethodMatcher): MethodMatcher {
    return new JoinedMatchers('some', [[a], [b]]);
  }
  static intersection(a: MethodMatcher, b: MethodMatcher): MethodMatcher {
    return new JoinedMatchers('every', [[a], [b]]);
  }
}
