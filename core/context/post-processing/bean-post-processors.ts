import {
  BeanDefinition,
  byContainer,
  type BeanDefinitionRegistryPostProcessor,
  type BeanFactoryPostProcessor,
  type BeanPostProcessor,
  type DefaultListableBeanFactory,
  type MergedBeanDefinitionPostProcessor,
} from '../../beans/index.ts';
import { classOf, getClass } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { byRank, RANKS, sortProcessors } from './ranks.ts';

const ROLE = byContainer('it is a bean post-processor');

/** Each group is made whole before any of it is registered, so its members do not process each other. */
export function registerBeanPostProcessors(factory: DefaultListableBeanFactory): void {
  const names = factory.getBeanNamesForType(classOf<BeanPostProcessor>(), true, false);
  const checker = new BeanPostProcessorChecker(factory, new Set(names));
  for (const name of factory.getSingletonNames())
    checker.postProcessAfterInitialization(factory.getSingleton(name), name);
  factory.addBeanPostProcessor(checker);

  const mergedAware: BeanPostProcessor[] = [];
  for (const [rank, group] of byRank(factory, names).entries()) {
    const made = group.map((name) => factory.spi.getBean(name, ROLE)).filter(isPostProcessor);
    mergedAware.push(...made.filter((each) => classOf<MergedBeanDefinitionPostProcessor>().isInstance(each)));
    for (const each of rank === RANKS.unordered ? made : sortProcessors(factory, made))
      factory.addBeanPostProcessor(each);
    for (const name of group) checker.awaited.delete(name);
  }
  // These move to the end, which is why @PostConstruct runs after the user's postProcessBeforeInitialization.
  for (const each of sortProcessors(factory, mergedAware)) factory.addBeanPostProcessor(each);
}

function isPostProcessor(bean: unknown): bean is BeanPostProcessor {
  return classOf<BeanPostProcessor>().isInstance(bean);
}

/**
 * Notes each bean that is made before all post-processors are registered.
 * @java org.springframework.context.support
 */
export class BeanPostProcessorChecker implements BeanPostProcessor {
  /** @internal */
  constructor(
    private readonly factory: DefaultListableBeanFactory,
    /** @internal The post-processors that are not registered yet. */
    readonly awaited: Set<string>,
  ) {}

  /** @internal */
  get ignoresPlainBeans(): boolean {
    return this.awaited.size === 0;
  }

  postProcessAfterInitialization(bean: unknown, name: string): unknown {
    const definition = tracer && this.awaited.size > 0 ? this.factory.spi.findDefinition(name) : undefined;
    if (!definition || definition.options.role === BeanDefinition.ROLE_INFRASTRUCTURE || isMachinery(bean)) return bean;
    const holder = this.#earlyHolder(name);
    const awaited = [...this.awaited].map((each) => this.factory.getType(each, false)?.getSimpleName() ?? each);
    const details = [...new Set(awaited)];
    const why = holder ? `${holder} needs it, so ${name} is` : `${name} is`;
    const reason = `${why} created before all post-processors are registered, and is not processed by ${details.join(', ')}.`;
    const instance = tracer?.instance(bean);
    tracer?.emit({
      type: 'skipped',
      what: 'post-processors',
      bean: name,
      instance,
      reason,
      details,
      source: definition.source,
    });
    return bean;
  }

  #earlyHolder(name: string): string | undefined {
    const cause = this.factory.spi.inCreation(name)?.request.cause;
    return cause && 'bean' in cause ? cause.bean : this.factory.getDependentBeans(name)[0];
  }
}

/** Post-processors of either kind are early by their nature. */
function isMachinery(bean: unknown): boolean {
  if (bean == null) return true;
  const kinds = [
    classOf<BeanPostProcessor>(),
    classOf<BeanFactoryPostProcessor>(),
    classOf<BeanDefinitionRegistryPostProcessor>(),
  ];
  return kinds.some((kind) => kind.isAssignableFrom(getClass(bean)));
}
