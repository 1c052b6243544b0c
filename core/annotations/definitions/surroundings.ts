import {
  BeanInstantiationException,
  type BeanClassLoaderAware,
  type BeanDefinitionRegistry,
  type BeanFactoryAware,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import {
  GenericApplicationContext,
  PathMatchingResourcePatternResolver,
  StandardEnvironment,
  type Environment,
  type EnvironmentAware,
  type ResourceLoader,
  type ResourceLoaderAware,
} from '../../context/index.ts';
import { ClassLoader, classOf, IllegalStateException, type Class } from '../../lang/index.ts';
import { tracer, type EventOf } from '../../trace/index.ts';
import { factoryBehind } from './registries.ts';

/**
 * What a condition may look at. Only the definitions that were read before are in the registry.
 * @java org.springframework.context.annotation
 */
export interface ConditionContext {
  getRegistry(): BeanDefinitionRegistry;
  getBeanFactory(): ConfigurableListableBeanFactory;
  getEnvironment(): Environment;
  getResourceLoader(): ResourceLoader;
  getClassLoader(): ClassLoader;
}

/** Spring's own configuration backs off all the time, and only its conditions are traced. */
export type LeftOut = Pick<EventOf<'left-out'>, 'why' | 'variant' | 'reason' | 'source'> & { isBuiltIn?: true };

/** For each factory, the classes of which the trace has said why they are no beans. */
const explained = new WeakMap<DefaultListableBeanFactory, Set<string | undefined>>();

/** Where annotated classes are read into, and what they are read with. */
export class Surroundings implements ConditionContext {
  /** A search for components that registers nothing has no registry. */
  constructor(
    private readonly target: BeanDefinitionRegistry | null,
    public givenEnvironment?: Environment,
    public givenResourceLoader?: ResourceLoader,
  ) {}

  get registry(): BeanDefinitionRegistry {
    if (!this.target) throw new IllegalStateException('This scan has no registry.');
    return this.target;
  }

  get hasRegistry(): boolean {
    return this.target !== null;
  }

  get factory(): DefaultListableBeanFactory {
    return factoryBehind(this.registry);
  }

  getRegistry(): BeanDefinitionRegistry {
    return this.registry;
  }
  getBeanFactory(): ConfigurableListableBeanFactory {
    return this.factory;
  }
  getEnvironment(): Environment {
    return (
      this.givenEnvironment ?? this.#context?.getEnvironment() ?? (this.givenEnvironment = new StandardEnvironment())
    );
  }
  getResourceLoader(): ResourceLoader {
    return (this.givenResourceLoader ??= this.#context ?? new PathMatchingResourcePatternResolver());
  }
  getClassLoader(): ClassLoader {
    return this.target ? this.factory.getBeanClassLoader() : ClassLoader.current;
  }

  get #context(): GenericApplicationContext | undefined {
    return this.target instanceof GenericApplicationContext ? this.target : undefined;
  }

  /** Makes a selector, a registrar or a filter. It is no bean, so it is given only what is here. */
  instantiate<T>(type: Class, role: Class<T>): T {
    const offered = [
      this.getEnvironment(),
      this.target && this.factory,
      this.getResourceLoader(),
      this.getClassLoader(),
    ];
    const constructors = type.getDeclaredConstructors();
    const constructor = constructors.find((each) => each.getParameterCount() === 0) ?? constructors[0];
    const args = constructor?.getParameterTypes().map((wanted) => offered.find((each) => wanted.isInstance(each)));
    const isUsable = constructor?.getParameters().every((each) => args[each.index] || each.isOmissible());
    if (!role.isAssignableFrom(type) || type.isAbstract() || !isUsable) {
      const message = `${type.getSimpleName()} cannot be instantiated as a ${role.getSimpleName()}.`;
      throw new BeanInstantiationException(type, message).diagnosed({
        code: 'cannot-instantiate',
        source: type.source,
        fix: { title: `Make it a concrete class that implements ${role.getSimpleName()} and needs no beans.` },
      });
    }
    const made = constructor.newInstance(...args);
    if (classOf<BeanClassLoaderAware>().isInstance(made)) made.setBeanClassLoader(this.getClassLoader());
    if (classOf<BeanFactoryAware>().isInstance(made)) made.setBeanFactory(this.factory);
    if (classOf<EnvironmentAware>().isInstance(made)) made.setEnvironment(this.getEnvironment());
    if (classOf<ResourceLoaderAware>().isInstance(made)) made.setResourceLoader(this.getResourceLoader());
    return made as T;
  }

  /** Tells the trace of a definition that is not registered. */
  leaveOut(bean: string, className: string | undefined, why: LeftOut): void {
    if (!tracer || !this.target || why.isBuiltIn) return;
    explained.set(this.factory, (explained.get(this.factory) ?? new Set()).add(className));
    tracer.emit({ type: 'left-out', context: this.factory.spi.contextId, bean, className, ...why });
  }

  wasLeftOut(type: Class): boolean {
    return explained.get(this.factory)?.has(type.getName()) === true;
  }

  /** After this, a bean that is missing may be one that the code would have added. */
  assumeMoreBeans(code: Class, source: LeftOut['source']): void {
    this.factory.spi.unseen.mayAddAnyBean = true;
    this.factory.spi.unseen.scan ??= { description: code.getSimpleName(), source };
    this.assume(code, 'the beans that it would add are unknown', source);
  }

  /** Says what is taken for granted, because the code that would decide does not run here. */
  assume(code: Class, assumption: string, source: LeftOut['source']): void {
    const message = `The code of ${code.getSimpleName()} does not run here, so ${assumption}.`;
    const diagnosis = { code: 'assumed', subject: code.getName(), message, source };
    tracer?.problem('info', diagnosis, { context: this.factory.spi.contextId });
  }
}
