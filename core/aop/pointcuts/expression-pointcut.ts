import type { BeanFactory, BeanFactoryAware } from '../../beans/index.ts';
import {
  ClassLoader,
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
  toClass,
  type Class,
  type Method,
  type SourceRange,
} from '../../lang/index.ts';
import { tracer, type ClauseVerdict } from '../../trace/index.ts';
import { BeanAccess } from '../bean-access.ts';
import type { ProxyMethodInvocation } from '../contracts/advice.ts';
import type { ClassFilter, MethodMatcher, Pointcut } from '../contracts/pointcut.ts';
import { explain } from '../expression/explain.ts';
import { judgeClass, judgeMethod, matchesCall, type Site } from '../expression/matcher.ts';
import { parsePointcut, type ParsedPointcut, type PointcutScope } from '../expression/parser.ts';
import { PointcutSyntaxException, WeaverOnlyException } from '../expression/scanner.ts';
import { clausesIn, type Clause } from '../expression/tree.ts';
import { mostSpecificMethod } from '../methods.ts';
import { AbstractGenericPointcutAdvisor } from './advisors.ts';
import { matchContext } from './matching.ts';

/** @java org.aspectj.weaver.tools */
export class UnsupportedPointcutPrimitiveException extends RuntimeException {}

const TESTED_AT_CALL = new Set<Clause['kind']>(['this', 'target', 'args', '@args', '@target']);

/**
 * A pointcut in AspectJ's language. One that cannot be read matches nothing.
 * @java org.springframework.aop.aspectj
 */
export class AspectJExpressionPointcut implements Pointcut, ClassFilter, MethodMatcher, BeanFactoryAware {
  /** @internal */
  source?: SourceRange;
  #expression: string | null = null;
  #scope: PointcutScope = { loader: ClassLoader.current };
  #names: string[] = [];
  #types: Class[] = [];
  #parsed?: ParsedPointcut | PointcutSyntaxException;
  #isRuntime = false;
  #isReported = false;

  /** @internal */
  static of(expression: string, scope: PointcutScope, source?: SourceRange): AspectJExpressionPointcut {
    const pointcut = new AspectJExpressionPointcut();
    pointcut.#expression = expression;
    pointcut.#scope = { ...pointcut.#scope, ...scope };
    pointcut.source = source;
    return pointcut;
  }

  setExpression(expression: string): void {
    this.#expression = expression;
    this.#parsed = undefined;
  }
  getExpression(): string | null {
    return this.#expression;
  }
  setLocation(_location: string): void {}
  setPointcutDeclarationScope(owner: Class): void {
    this.#scope.owner = toClass(owner);
  }
  setParameterNames(...names: string[]): void {
    this.#names = names;
  }
  setParameterTypes(...types: Class[]): void {
    this.#types = types.map(toClass);
  }
  setBeanFactory(factory: BeanFactory): void {
    this.source ??= new BeanAccess(factory).sourceOf('expression');
  }
  getClassFilter(): ClassFilter {
    return this;
  }
  getMethodMatcher(): MethodMatcher {
    return this;
  }

  /** @throws IllegalArgumentException if the expression cannot be read */
  getPointcutExpression(): { getPointcutExpression(): string } {
    const parsed = this.#parse();
    if (parsed instanceof WeaverOnlyException) throw new UnsupportedPointcutPrimitiveException(parsed.message);
    if (parsed instanceof PointcutSyntaxException) throw new IllegalArgumentException(parsed.message);
    return { getPointcutExpression: () => parsed.root.text };
  }

  matches(type: Class): boolean;
  matches(method: Method, targetClass: Class): boolean;
  matches(subject: Class | Method, targetClass?: Class): boolean {
    const root = this.#root();
    // Only the question about a class, which a proxy asks first, forgives an expression that cannot be read.
    if (!root && targetClass) this.getPointcutExpression();
    if (!root) return false;
    if (!targetClass) return judgeClass(root, toClass(subject as Class), matchContext.beanNames) !== 'no';
    return judgeMethod(root, siteOf(subject as Method, toClass(targetClass))) !== 'no';
  }

  isRuntime(): boolean {
    return this.#root() !== null && this.#isRuntime;
  }

  /** @internal */
  isValid(): boolean {
    return this.#root() !== null;
  }

  /** @internal */
  matchesCall(invocation: ProxyMethodInvocation, targetClass: Class): boolean {
    const bindings = this.#bind(invocation, targetClass);
    if (bindings?.size) invocation.setUserAttribute(this.describe(), bindings);
    return bindings !== null;
  }

  /** @internal The values of the advice's parameters, as they were when this expression last matched the call. */
  bindingsOf(invocation: ProxyMethodInvocation, targetClass: Class): Map<string, unknown> | null {
    return (
      (invocation.getUserAttribute(this.describe()) as Map<string, unknown> | null) ??
      this.#bind(invocation, targetClass)
    );
  }

  /** Null if this call does not match. */
  #bind(invocation: ProxyMethodInvocation, targetClass: Class): Map<string, unknown> | null {
    const root = this.#root();
    const bindings = new Map<string, unknown>();
    const call = {
      proxy: invocation.getProxy(),
      target: invocation.getThis(),
      args: invocation.getArguments(),
      bindings,
    };
    return root && matchesCall(root, siteOf(invocation.getMethod(), targetClass), call) ? bindings : null;
  }

  /** @internal */
  describe(): string {
    return this.#expression ?? '';
  }

  /** @internal */
  explain(method: Method, targetClass: Class): ClauseVerdict {
    const root = this.#root();
    if (root) return explain(root, siteOf(method, targetClass));
    return { text: this.describe(), verdict: 'no', reason: 'The expression cannot be read.' };
  }

  #parse(): ParsedPointcut | PointcutSyntaxException {
    if (this.#parsed) return this.#parsed;
    if (this.#expression === null) throw new IllegalStateException('This pointcut has no expression.');
    const parameters = new Map(this.#names.map((bind, at) => [bind, { bind, type: this.#types[at] ?? null }]));
    try {
      this.#parsed = parsePointcut(this.#expression, { parameters, ...this.#scope });
      this.#isRuntime = clausesIn(this.#parsed.root).some(({ kind }) => TESTED_AT_CALL.has(kind));
    } catch (error) {
      if (!(error instanceof PointcutSyntaxException)) throw error;
      this.#parsed = error;
    }
    return this.#parsed;
  }

  #root(): Clause | null {
    const parsed = this.#parse();
    if (tracer && !this.#isReported) this.#report(parsed);
    return parsed instanceof PointcutSyntaxException ? null : parsed.root;
  }

  #report(parsed: ParsedPointcut | PointcutSyntaxException): void {
    this.#isReported = true;
    const warn = (message: string, title: string): void =>
      tracer?.problem('warning', { code: 'invalid-pointcut', message, source: this.source, fix: { title } });
    if (parsed instanceof PointcutSyntaxException) {
      const message = `The pointcut ${this.describe().slice(0, 200)} cannot be read, so its advice never runs. ${parsed.message}`;
      warn(message, parsed.advice ?? `Correct it at character ${parsed.column}.`);
    } else if (isMoreThanBrackets(parsed.ignored)) {
      const message = `The pointcut ends before "${parsed.ignored.slice(0, 200)}", and that part is ignored.`;
      warn(message, 'Join the clauses with && or ||, or with "and" or "or" in lower case between spaces.');
    }
  }
}

/** A closing bracket too many changes nothing, so it is not worth a warning. */
function isMoreThanBrackets(ignored: string): boolean {
  return /[^\s)]/.test(ignored);
}

function siteOf(method: Method, targetClass: Class): Site {
  return { method: mostSpecificMethod(method, targetClass), targetClass, ...matchContext };
}

/**
 * Applies advice where an expression in AspectJ's language matches.
 * @java org.springframework.aop.aspectj
 */
export class AspectJExpressionPointcutAdvisor extends AbstractGenericPointcutAdvisor implements BeanFactoryAware {
  readonly #pointcut = new AspectJExpressionPointcut();

  setExpression(expression: string): void {
    this.#pointcut.setExpression(expression);
  }
  getExpression(): string | null {
    return this.#pointcut.getExpression();
  }
  setLocation(_location: string): void {}
  setParameterNames(...names: string[]): void {
    this.#pointcut.setParameterNames(...names);
  }
  setParameterTypes(...types: Class[]): void {
    this.#pointcut.setParameterTypes(...types);
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#pointcut.setBeanFactory(factory);
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}

/**
 * What an expression says of any method of any bean.
 * @throws PointcutSyntaxException
 */
export function verdictsOf(
  expression: string,
): (method: Method, targetClass: Class, beanName: string) => ClauseVerdict {
  const { root, ignored } = parsePointcut(expression);
  if (isMoreThanBrackets(ignored)) {
    const message = `Spring would ignore "${ignored}". Join clauses with && or ||.`;
    throw new PointcutSyntaxException(message, expression.lastIndexOf(ignored) + 1);
  }
  return (method, targetClass, beanName) => explain(root, { ...siteOf(method, targetClass), beanNames: [beanName] });
}
