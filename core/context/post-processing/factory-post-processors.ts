import {
  byContainer,
  type BeanDefinitionRegistryPostProcessor,
  type BeanFactoryPostProcessor,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import { causeChain, classOf, getClass, isHollowObject, placedAt } from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { allowForUnseenConfigurers } from '../support/unseen-configurers.ts';
import { byRank, rankOf, RANKS, sortProcessors } from './ranks.ts';

const ROLE = byContainer('it is a factory post-processor');

/** Those given in code come first, and every registry step comes before any factory step. */
export function invokeFactoryPostProcessors(
  factory: DefaultListableBeanFactory,
  given: readonly BeanFactoryPostProcessor[],
): void {
  const seen = new Set<string>();
  const unseen = (names: string[]): string[] => names.filter((name) => !seen.has(name));
  const make = <T>(names: string[]): T[] => {
    for (const name of names) seen.add(name);
    return names.map((name) => factory.spi.getBean(name, ROLE) as T);
  };

  const registryProcessors: BeanDefinitionRegistryPostProcessor[] = given.filter(isRegistryProcessor);
  for (const processor of registryProcessors) invoke(factory, processor, 'postProcessBeanDefinitionRegistry');
  // Each may define more, so the factory is asked again after each round.
  for (let rank = 0; ; rank++) {
    const names = unseen(factory.getBeanNamesForType(classOf<BeanDefinitionRegistryPostProcessor>(), true, false));
    if (names.length === 0) break;
    const due = names.filter((name) => rankOf(factory, name) <= rank);
    const round = sortProcessors(factory, make<BeanDefinitionRegistryPostProcessor>(due));
    registryProcessors.push(...round);
    for (const processor of round) invoke(factory, processor, 'postProcessBeanDefinitionRegistry');
  }
  const plain = given.filter((processor) => !isRegistryProcessor(processor));
  for (const processor of [...registryProcessors, ...plain]) invoke(factory, processor, 'postProcessBeanFactory');

  const names = unseen(factory.getBeanNamesForType(classOf<BeanFactoryPostProcessor>(), true, false));
  for (const [rank, group] of byRank(factory, names).entries()) {
    const made = make<BeanFactoryPostProcessor>(group);
    for (const processor of rank === RANKS.unordered ? made : sortProcessors(factory, made)) {
      invoke(factory, processor, 'postProcessBeanFactory');
    }
  }
  factory.clearMetadataCache();
  allowForUnseenConfigurers(factory);
}

function isRegistryProcessor(
  processor: object,
): processor is BeanFactoryPostProcessor & BeanDefinitionRegistryPostProcessor {
  return 'postProcessBeanDefinitionRegistry' in processor;
}

function invoke(
  factory: DefaultListableBeanFactory,
  processor: Partial<BeanDefinitionRegistryPostProcessor> & { playsLibraries?: true },
  method: 'postProcessBeanDefinitionRegistry' | 'postProcessBeanFactory',
): void {
  if (!processor?.[method]) return;
  const type = getClass(processor);
  const bean = tracer?.beanOf(processor)?.bean;
  const definition = bean === undefined ? undefined : factory.spi.findDefinition(bean);
  const source = type.methodsNamed(method)[0]?.source ?? definition?.source;
  if (isHollowObject(processor)) {
    const reason = `${type.getSimpleName()}.${method} does not run here, so what it would change is not known.`;
    tracer?.emit({ type: 'skipped', what: 'callback', bean, source, reason, details: [method] });
    allowForUnseenConfigurers(factory);
    return;
  }
  const named = { processor: type.getSimpleName(), method, playsLibraries: processor.playsLibraries };
  const span = tracer?.begin({ type: 'factory-post-process', bean, source, ...named });
  traced(span, () => {
    try {
      processor[method]?.(factory);
    } catch (error) {
      for (const link of causeChain(error)) placedAt(link, definition?.source);
      factory.spi.tolerate(bean, error);
    }
    factory.spi.traceDefinitionChanges(bean ?? type.getSimpleName());
  });
}
