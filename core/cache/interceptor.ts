import {
  AbstractBeanFactoryPointcutAdvisor,
  mostSpecificMethod,
  StaticMethodMatcherPointcut,
  ultimateTargetClass,
  type MethodInterceptor,
  type MethodInvocation,
  type Pointcut,
} from '../aop/index.ts';
import {
  NoSuchBeanDefinitionException,
  type BeanFactory,
  type BeanFactoryAware,
  type SmartInitializingSingleton,
} from '../beans/index.ts';
import {
  adopt,
  classOf,
  IllegalArgumentException,
  isHollowObject,
  placedAt,
  type Class,
  type Method,
} from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { callOn, ServiceBeans } from '../util/support/beans.ts';
import type {
  BasicOperation,
  Cache,
  CacheErrorHandler,
  CacheManager,
  CacheOperation,
  CacheOperationInvocationContext,
  CacheOperationSource,
  CacheResolver,
  CachingConfigurer,
  KeyGenerator,
} from './contracts.ts';
import { Execution } from './execution.ts';
import { SimpleKeyGenerator } from './keys.ts';
import { ConcurrentMapCacheManager, played } from './managers.ts';
import { invalid, playedSource } from './sources.ts';
import { Use, type CachedCall } from './use.ts';

/**
 * The advice behind `@Cacheable` and its kin. It does nothing until all singletons exist.
 * @java org.springframework.cache.interceptor
 */
export class CacheInterceptor implements MethodInterceptor, BeanFactoryAware, SmartInitializingSingleton {
  /** @internal */
  readonly explainsOutcome: boolean = true;
  #source: CacheOperationSource | null = null;
  #manager: CacheManager | null = null;
  #resolver: CacheResolver | null = null;
  #generator: KeyGenerator | null = null;
  #errorHandler: CacheErrorHandler | null = null;
  #beans!: ServiceBeans;
  #isReady = false;

  setCacheOperationSource(source: CacheOperationSource): void {
    this.#source = playedSource(source);
  }
  setCacheOperationSources(...sources: CacheOperationSource[]): void {
    this.#source = { operationsOf: (...args) => sources.flatMap((each) => each.operationsOf(...args)) };
  }
  setCacheManager(manager: CacheManager): void {
    this.#manager = played(manager);
  }
  setCacheResolver(resolver: CacheResolver): void {
    if (isHollowObject(resolver)) this.#manager = new ConcurrentMapCacheManager();
    else this.#resolver = resolver;
  }
  setKeyGenerator(generator: KeyGenerator): void {
    this.#generator = generator;
  }
  setErrorHandler(handler: CacheErrorHandler): void {
    this.#errorHandler = handler;
  }
  setBeanFactory(factory: BeanFactory): void {
    this.#beans = new ServiceBeans(factory, 'caching uses it');
  }

  afterSingletonsInstantiated(): void {
    try {
      this.#configure();
    } catch (error) {
      const name = tracer?.beanOf(this)?.bean;
      this.#beans.factory.spi.tolerate(
        name,
        placedAt(error, this.#beans.factory.spi.findDefinition(name ?? '')?.source),
      );
    }
    this.#isReady = true;
  }

  #configure(): void {
    const beans = this.#beans;
    const type = classOf<CacheManager>();
    if (this.#manager || this.#resolver) return;
    const configurer = beans.configurer(classOf<CachingConfigurer>());
    this.#generator ??= configurer?.keyGenerator?.() ?? null;
    this.#errorHandler ??= configurer?.errorHandler?.() ?? null;
    this.#resolver = configurer?.cacheResolver?.() ?? null;
    this.#manager = configurer?.cacheManager?.() ?? null;
    if (this.#manager || this.#resolver) return;
    const hasOwn = beans.namesOf(type).length > 0;
    if (isHollowObject(configurer) || (!hasOwn && beans.mayBeUnseen(type)))
      return this.setCacheManager(new ConcurrentMapCacheManager());
    if (hasOwn) return this.setCacheManager(beans.get(beans.factory.spi.resolveBeanName(type), type));
    throw new NoSuchBeanDefinitionException(type).diagnosed({
      code: 'missing-bean',
      message: 'Caching is enabled, and there is no CacheManager.',
      fix: { title: 'Define a bean of the class ConcurrentMapCacheManager, or a manager of your own.' },
    });
  }

  invoke(invocation: MethodInvocation): unknown {
    const [method, target] = [invocation.getMethod(), invocation.getThis()];
    const targetClass = ultimateTargetClass(target);
    const operations = this.#source?.operationsOf(method, targetClass) ?? [];
    if (operations.length === 0) return invocation.proceed();
    if (!this.#isReady || isHollowObject(target)) {
      const reason = this.#isReady
        ? 'the result of a body that does not run here is unknown'
        : 'caching starts only once all singletons have been made';
      const [{ cacheNames, source }] = operations;
      tracer?.emit({
        type: 'cache',
        ...tracer.beanOf(target),
        source,
        action: 'skip',
        cache: cacheNames.join(', '),
        reason,
      });
      return invocation.proceed();
    }
    const specific = mostSpecificMethod(method, targetClass);
    const call = {
      target,
      method,
      specific,
      args: method.spread(invocation.getArguments()),
      factory: this.#beans.factory,
    };
    const uses = operations.map((each) => new Use(each, this.#cachesOf(each, call), this.#generatorOf(each), call));
    return new Execution(uses, specific, this.#errorHandler).run(() => invocation.proceed());
  }

  /** @internal */
  summarize(method: Method, targetClass: Class): string | undefined {
    const described = (this.#source?.operationsOf(method, targetClass) ?? []).map(
      ({ kind, cacheNames, key }) => `@${kind} ${cacheNames.join(', ')}${key && `, key ${key}`}`,
    );
    return described.join('; ') || undefined;
  }

  #named<T>(qualifier: string, type: Class<T>, { source }: CacheOperation): T | undefined {
    return qualifier ? this.#beans.get(this.#beans.qualifiedName(qualifier, type, source), type) : undefined;
  }

  #generatorOf(operation: CacheOperation): KeyGenerator {
    const generator = this.#named(operation.keyGenerator, classOf<KeyGenerator>(), operation) ?? this.#generator;
    return !generator || isHollowObject(generator) ? new SimpleKeyGenerator() : generator;
  }

  #cachesOf(operation: CacheOperation, call: CachedCall): Cache[] {
    const manager = this.#named(operation.cacheManager, classOf<CacheManager>(), operation);
    const resolver = manager
      ? null
      : (this.#named(operation.cacheResolver, classOf<CacheResolver>(), operation) ?? this.#resolver);
    const caches = resolver
      ? [...callOn(resolver, 'resolveCaches', contextOf(operation, call))]
      : operation.cacheNames.map((name) => cacheNamed(name, manager ? played(manager) : this.#manager!, operation));
    if (caches.length > 0) return caches;
    throw invalid(operation, `on ${call.method.getName()} names no cache`, 'Give it a name, there or in @CacheConfig.');
  }
}

function cacheNamed(name: string, manager: CacheManager, { kind, source }: CacheOperation): Cache {
  const cache = manager.getCache(name);
  if (cache) return cache;
  const known = [...manager.getCacheNames()].join(', ') || 'none';
  throw new IllegalArgumentException(`@${kind} names the cache '${name}', which its manager does not have.`).diagnosed({
    code: 'invalid-annotation',
    subject: name,
    source,
    fix: { title: `Add it to the manager, which has: ${known}.` },
  });
}

function contextOf(
  { cacheNames }: CacheOperation,
  { target, method, args }: CachedCall,
): CacheOperationInvocationContext {
  const operation = adopt({ getCacheNames: () => new Set(cacheNames) }, classOf<BasicOperation>());
  const context = {
    getOperation: () => operation,
    getTarget: () => target,
    getMethod: () => method,
    getArgs: () => args,
  };
  return adopt(context, classOf<CacheOperationInvocationContext>());
}

class CachePointcut extends StaticMethodMatcherPointcut {
  operations?: CacheOperationSource;

  matches(method: Method, targetClass: Class): boolean {
    return (
      !targetClass.supertypes().has(classOf<CacheManager>()) &&
      !!this.operations?.operationsOf(method, targetClass).length
    );
  }
  describe(): string {
    return 'a cache annotation';
  }
}

/**
 * The advisor that makes the cache annotations work.
 * @java org.springframework.cache.interceptor
 */
export class BeanFactoryCacheOperationSourceAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  readonly #pointcut = new CachePointcut();

  setCacheOperationSource(source: CacheOperationSource): void {
    this.#pointcut.operations = playedSource(source);
  }
  getPointcut(): Pointcut {
    return this.#pointcut;
  }
}
