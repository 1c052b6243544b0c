// The less used parts of AOP: a kind of proxy for one bean, more pointcuts, pools of targets, and new kinds of advice.
import { adapted } from '../../../aop/advice/steps.ts';
import {
  AbstractPrototypeBasedTargetSource,
  DefaultIntroductionAdvisor,
  DefaultPointcutAdvisor,
  DelegatingIntroductionInterceptor,
  LazyInitTargetSource,
  StaticMethodMatcher,
  StaticMethodMatcherPointcut,
  type Advice,
  type Advisor,
  type MethodInterceptor,
  type MethodMatcher,
  type Pointcut,
} from '../../../aop/index.ts';
import { matchesStatically, selects } from '../../../aop/pointcuts/matching.ts';
import { aspectOf } from '../../../aop/weaving/aspect-of.ts';
import { DefaultListableBeanFactory, type BeanFactory } from '../../../beans/index.ts';
import { builtInAnnotation, ClassLoader, declare, type Class, type Method } from '../../../lang/index.ts';
import { perRun } from '../../../lang/per-run.ts';
import { attributesOf } from '../annotations.ts';
import { byName, SPRING } from '../members.ts';

const AOP = `${SPRING}.aop`;

declare(`enum ${SPRING}.context.annotation.ProxyType`, {}, { constants: 'DEFAULT INTERFACES TARGET_CLASS' });
builtInAnnotation(`${SPRING}.context.annotation.Proxyable`, { value: 'DEFAULT', interfaces: [] });
attributesOf(`${SPRING}.context.annotation.Proxyable`, 'ProxyType value; Class<?>[] interfaces');

class Accessors extends StaticMethodMatcherPointcut {
  constructor(private readonly prefix: 'get' | 'set') {
    super();
  }

  matches(method: Method): boolean {
    const isSetter = this.prefix === 'set';
    const returnsNothing = method.getReturnType().getName() === 'void';
    return (
      method.getName().startsWith(this.prefix) &&
      method.getParameterCount() === Number(isSetter) &&
      returnsNothing === isSetter
    );
  }
}

declare(`class ${AOP}.support.Pointcuts`, {
  [`static ${AOP}.Pointcut GETTERS`]: () => new Accessors('get'),
  [`static ${AOP}.Pointcut SETTERS`]: () => new Accessors('set'),
  [`static boolean matches(${AOP}.Pointcut pointcut, Method method, Class<?> targetClass, Object... args)`]: (
    pointcut: Pointcut,
    method: Method,
    type: Class,
    args: unknown[],
  ) => {
    const matcher = pointcut.getMethodMatcher();
    return selects(pointcut, method, type) && (!matcher.isRuntime() || matcher.matches(method, type, ...args));
  },
});

class Negation extends StaticMethodMatcher {
  constructor(private readonly matcher: MethodMatcher) {
    super();
  }

  matches(method: Method, type: Class): boolean {
    return !matchesStatically(this.matcher, method, type);
  }
}

declare(`class ${AOP}.support.MethodMatchers`, {
  'static MethodMatcher negate(MethodMatcher matcher)': (matcher: MethodMatcher) => new Negation(matcher),
});

const POOLING_CONFIG = declare(
  `interface ${AOP}.target.PoolingConfig`,
  byName('int getMaxSize()', 'int getActiveCount()', 'int getIdleCount()'),
);

abstract class PoolingTargetSource extends AbstractPrototypeBasedTargetSource {
  #maxSize = -1;

  abstract createPool(): void;

  setMaxSize(size: number): void {
    this.#maxSize = size;
  }

  getMaxSize(): number {
    return this.#maxSize;
  }

  override setBeanFactory(factory: BeanFactory): void {
    super.setBeanFactory(factory);
    this.createPool();
  }

  getPoolingConfigMixin(): Advisor {
    return new DefaultIntroductionAdvisor(new DelegatingIntroductionInterceptor(this), POOLING_CONFIG);
  }
}

declare(
  `abstract class ${AOP}.target.AbstractPoolingTargetSource extends AbstractPrototypeBasedTargetSource implements PoolingConfig, DisposableBean`,
  byName(
    'new()',
    'void setMaxSize(int maxSize)',
    'int getMaxSize()',
    'protected void createPool() throws Exception',
    'DefaultIntroductionAdvisor getPoolingConfigMixin()',
  ),
  { runtime: PoolingTargetSource },
);

/** The target is made by a child factory that has no auto-proxy creator, or it would be replaced by a proxy again. */
class LazyInitTargetSourceCreator {
  #factory!: DefaultListableBeanFactory;

  setBeanFactory(factory: BeanFactory): void {
    this.#factory = factory as DefaultListableBeanFactory;
  }

  getTargetSource(_type: Class, name: string): LazyInitTargetSource | null {
    const definition = this.#factory.getBeanDefinition(name);
    if (!definition.isLazyInit()) return null;
    const own = new DefaultListableBeanFactory(this.#factory);
    const infrastructure = ClassLoader.builtIn.resolve(`${AOP}.framework.AopInfrastructureBean`);
    own.spi.autowireCandidateResolver = this.#factory.spi.autowireCandidateResolver;
    for (const each of this.#factory.getBeanPostProcessors())
      if (!infrastructure.isInstance(each as unknown)) own.addBeanPostProcessor(each);
    own.registerBeanDefinition(name, definition);
    const source = new LazyInitTargetSource();
    source.setTargetBeanName(name);
    source.setBeanFactory(own);
    return source;
  }
}

declare(
  `class ${AOP}.framework.autoproxy.target.LazyInitTargetSourceCreator implements TargetSourceCreator, BeanFactoryAware`,
  byName('new()'),
  { runtime: LazyInitTargetSourceCreator },
);

interface AdvisorAdapter {
  supportsAdvice(advice: Advice): boolean;
  getInterceptor(advisor: Advisor): MethodInterceptor;
}

class AdapterRegistry {
  readonly #adapters: AdvisorAdapter[] = [];

  registerAdvisorAdapter(adapter: AdvisorAdapter): void {
    this.#adapters.push(adapter);
    adapted.set(ClassLoader.current, (advice) =>
      this.#adapters
        .filter((each) => each.supportsAdvice(advice))
        .map((each) => each.getInterceptor(new DefaultPointcutAdvisor(advice))),
    );
  }
}

const ADAPTER = `${AOP}.framework.adapter.AdvisorAdapter`;
declare(
  `interface ${ADAPTER}`,
  byName(
    'boolean supportsAdvice(Advice advice)',
    'org.aopalliance.intercept.MethodInterceptor getInterceptor(Advisor advisor)',
  ),
);
declare(`interface ${ADAPTER}Registry`, byName('void registerAdvisorAdapter(AdvisorAdapter adapter)'));
declare(
  `class ${AOP}.framework.adapter.DefaultAdvisorAdapterRegistry implements AdvisorAdapterRegistry`,
  {},
  { runtime: AdapterRegistry },
);
declare(`final class ${AOP}.framework.adapter.GlobalAdvisorAdapterRegistry`, {
  'static AdvisorAdapterRegistry getInstance()': perRun(() => new AdapterRegistry()),
});

declare('class org.aspectj.lang.Aspects', { 'static <T> T aspectOf(Class<T> aspectClass)': aspectOf });
