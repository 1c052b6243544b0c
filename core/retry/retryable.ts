import {
  aliasFor,
  findMerged,
  importing,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../annotations/index.ts';
import {
  DefaultPointcutAdvisor,
  ultimateTargetClass,
  type MethodInterceptor,
  type MethodInvocation,
  type Origin,
  type ProxyMethodInvocation,
} from '../aop/index.ts';
import type { BeanDefinitionRegistry, BeanFactory } from '../beans/index.ts';
import { ApplicationEvent, type ApplicationEventPublisher } from '../context/index.ts';
import {
  builtInAnnotation,
  classOf,
  Ordered,
  Throwable,
  type AnnotationType,
  type Class,
  type ClassLike,
  type double,
  type int,
  type long,
  type Method,
} from '../lang/index.ts';
import { TimeUnit } from '../scheduling/index.ts';
import { tracer } from '../trace/index.ts';
import {
  AbstractAdvisingBeanPostProcessor,
  AnnotatedPointcut,
  annotationFor,
  registerService,
} from '../util/support/advising.ts';
import { callOn, ServiceBeans } from '../util/support/beans.ts';
import { millisOf, parseMillis } from '../util/support/durations.ts';
import { RetryPolicy } from './policy.ts';
import { RetryException, RetryTemplate } from './template.ts';

/** @java org.springframework.resilience.retry */
export interface MethodRetryPredicate {
  shouldRetry(method: Method, error: Throwable): boolean;
}

/** Calls the method again when it throws: three more times, a second apart, unless it says otherwise. */
export const Retryable: AnnotationType<{
  value?: ClassLike[];
  includes?: ClassLike[];
  excludes?: ClassLike[];
  predicate?: ClassLike;
  maxRetries?: long;
  maxRetriesString?: string;
  timeout?: long;
  timeoutString?: string;
  delay?: long;
  delayString?: string;
  jitter?: long;
  jitterString?: string;
  multiplier?: double;
  multiplierString?: string;
  maxDelay?: long;
  maxDelayString?: string;
  timeUnit?: TimeUnit;
}> = builtInAnnotation(
  'org.springframework.resilience.annotation.Retryable',
  {
    value: [],
    includes: [],
    excludes: [],
    predicate: { class: 'org.springframework.resilience.retry.MethodRetryPredicate' },
    maxRetries: 3,
    maxRetriesString: '',
    timeout: 0,
    timeoutString: '',
    delay: 1000,
    delayString: '',
    jitter: 0,
    jitterString: '',
    multiplier: 1,
    multiplierString: '',
    maxDelay: Number.MAX_SAFE_INTEGER,
    maxDelayString: '',
    timeUnit: TimeUnit.MILLISECONDS,
  },
  aliasFor('value', 'includes'),
);

/**
 * Is published for each attempt that fails, and once more when none is left.
 * @java org.springframework.resilience.retry
 */
export class MethodRetryEvent extends ApplicationEvent {
  constructor(
    invocation: MethodInvocation,
    private readonly failure: Throwable,
    private readonly isAborted: boolean,
  ) {
    super(invocation);
  }

  override getSource(): MethodInvocation {
    return super.getSource() as MethodInvocation;
  }
  getMethod(): Method {
    return this.getSource().getMethod();
  }
  getFailure(): Throwable {
    return this.failure;
  }
  isRetryAborted(): boolean {
    return this.isAborted;
  }
}

/**
 * The advice behind `@Retryable`.
 * @java org.springframework.resilience.annotation.RetryAnnotationBeanPostProcessor$RetryAnnotationInterceptor
 */
export class RetryAnnotationInterceptor implements MethodInterceptor {
  /** @internal */
  readonly explainsOutcome: boolean = true;
  readonly #policies = new Map<Class, Map<Method, RetryPolicy | undefined>>();

  /** @internal */
  constructor(private readonly beans: ServiceBeans) {}

  invoke(invocation: MethodInvocation): unknown {
    const [method, type] = [invocation.getMethod(), ultimateTargetClass(invocation.getThis())];
    const known = this.#policies.get(type) ?? new Map<Method, RetryPolicy | undefined>();
    if (!known.has(method)) this.#policies.set(type, known.set(method, this.#policyOf(method, type)));
    if (!known.get(method)) {
      noteMissed(method);
      return invocation.proceed();
    }
    const publisher = this.beans.factory.owner as ApplicationEventPublisher | null;
    const template = new RetryTemplate(known.get(method));
    template.onFailure = (error) => publisher?.publishEvent(new MethodRetryEvent(invocation, error, false));
    try {
      return template.execute(() => (invocation as ProxyMethodInvocation).invocableClone().proceed());
    } catch (error) {
      if (!(error instanceof RetryException)) throw error;
      publisher?.publishEvent(new MethodRetryEvent(invocation, error, true));
      throw error.failures.at(-1);
    }
  }

  /** @internal */
  summarize(method: Method, targetClass: Class): string | undefined {
    const given = annotationFor(method, targetClass, Retryable)?.attributes;
    return given
      ? `up to ${given.maxRetriesString || given.maxRetries} retries`
      : 'no retry: the interface has no @Retryable';
  }

  #policyOf(method: Method, type: Class): RetryPolicy | undefined {
    const use = annotationFor(method, type, Retryable);
    if (!use) return undefined;
    const { attributes: given, source } = use;
    const text = (written: string): string | null => written && this.beans.resolve(written, undefined, source);
    const length = (name: 'timeout' | 'delay' | 'maxDelay'): number => {
      const written = text(given[`${name}String`]);
      return written ? parseMillis(written, given.timeUnit) : millisOf(given[name], given.timeUnit);
    };
    const hasOwn = given.predicate !== classOf<MethodRetryPredicate>() && !given.predicate.isHollow();
    const predicate = hasOwn && (this.beans.factory.createBean(given.predicate) as MethodRetryPredicate);
    try {
      return new RetryPolicy({
        includes: given.includes,
        excludes: given.excludes,
        predicates: predicate ? [(error) => callOn(predicate, 'shouldRetry', method, error)] : [],
        maxRetries: Number(text(given.maxRetriesString) || given.maxRetries),
        multiplier: Number(text(given.multiplierString) || given.multiplier),
        timeout: length('timeout'),
        delay: length('delay'),
        maxDelay: length('maxDelay'),
      });
    } catch (error) {
      throw error instanceof Throwable && !error.diagnosis
        ? error.diagnosed({ code: 'invalid-annotation', source })
        : error;
    }
  }
}

/** Spring makes the proxy for the annotation on the class's method, and then looks for it on the interface's. */
function noteMissed(method: Method): void {
  const span = tracer?.openSpans.at(-1);
  if (span?.type !== 'advice') return;
  const reason = `The call came through ${method.getDeclaringClass().getSimpleName()}, whose method has no @Retryable. Put it there, or turn on proxyTargetClass.`;
  tracer?.emit({ type: 'advice-skipped', advice: span.advice, bean: span.bean, source: method.source, reason });
}

/**
 * Makes `@Retryable` work. Its advice goes outside that of `@Transactional`, so each attempt has its own transaction.
 * @java org.springframework.resilience.annotation
 */
export class RetryAnnotationBeanPostProcessor extends AbstractAdvisingBeanPostProcessor {
  override setBeanFactory(factory: BeanFactory): void {
    super.setBeanFactory(factory);
    this.setBeforeExistingAdvisors(true);
    const interceptor = new RetryAnnotationInterceptor(new ServiceBeans(factory, '@Retryable uses it'));
    this.advisor = new DefaultPointcutAdvisor(new AnnotatedPointcut(Retryable), interceptor);
  }
}

const PROCESSOR = 'org.springframework.resilience.annotation.internalRetryAnnotationProcessor';
/** Just before that of `@Async`, which then goes outside it. */
const ORDER = Ordered.LOWEST_PRECEDENCE - 1;

/** Makes `@Retryable` work. The first to ask for it decides the settings. */
export function enableRetry(
  registry: BeanDefinitionRegistry,
  settings: Origin & { proxyTargetClass?: boolean; order?: number },
): void {
  const { proxyTargetClass, order = ORDER } = settings;
  registerService(registry, PROCESSOR, RetryAnnotationBeanPostProcessor, settings, {
    proxyTargetClass: proxyTargetClass || undefined,
    order,
  });
}

/** Turns on `@Retryable`. */
export const EnableResilientMethods: AnnotationType<{ proxyTargetClass?: boolean; order?: int }> = builtInAnnotation(
  'org.springframework.resilience.annotation.EnableResilientMethods',
  { proxyTargetClass: false, order: ORDER },
  importing('org.springframework.resilience.annotation.ResilientMethodsRegistrar'),
);

/** @java org.springframework.resilience.annotation */
export class ResilientMethodsRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const found = findMerged(metadata.element, EnableResilientMethods);
    if (found) enableRetry(registry, { ...found.attributes, origin: '@EnableResilientMethods', source: found.source });
  }
}
