import {
  findMerged,
  importing,
  type AnnotationMetadata,
  type ImportBeanDefinitionRegistrar,
} from '../annotations/index.ts';
import { enableAutoProxy, enableLoadTimeWeaving, WOVEN, type Origin } from '../aop/index.ts';
import { RuntimeBeanReference, type BeanDefinitionRegistry } from '../beans/index.ts';
import { builtInAnnotation, Ordered, type AnnotationType, type int } from '../lang/index.ts';
import { AdviceMode } from '../tx/index.ts';
import { registerService } from '../util/support/advising.ts';
import { BeanFactoryCacheOperationSourceAdvisor, CacheInterceptor } from './interceptor.ts';
import { AnnotationCacheOperationSource } from './sources.ts';

export const CACHE_ADVISOR = 'org.springframework.cache.config.internalCacheAdvisor';

interface CacheSettings extends Origin {
  proxyTargetClass?: boolean;
  isWoven?: boolean;
  /** A number, or the text of one. */
  order?: unknown;
  publicMethodsOnly?: boolean;
  /** The interceptor's properties. Without a manager or a resolver among them, the manager is found by its type. */
  collaborators?: Record<string, unknown>;
  /** Those of the operation source and the interceptor, which differ between XML and annotations. */
  beanNames?: [source: string, interceptor: string];
}

/** Makes the cache annotations work. The first to ask for it decides the settings. */
export function enableCaching(registry: BeanDefinitionRegistry, settings: CacheSettings): void {
  const { isWoven, order, publicMethodsOnly = false, collaborators } = settings;
  const [source, interceptor] = settings.beanNames ?? ['cacheOperationSource', 'cacheInterceptor'];
  if (isWoven) enableLoadTimeWeaving(registry, settings, false);
  else enableAutoProxy(registry, 'infrastructure', settings);
  if (registry.containsBeanDefinition(CACHE_ADVISOR)) return;
  const cacheOperationSource = new RuntimeBeanReference(source);
  const advice = new RuntimeBeanReference(interceptor);
  registerService(registry, CACHE_ADVISOR, BeanFactoryCacheOperationSourceAdvisor, settings, {
    cacheOperationSource,
    advice,
    order,
  });
  registerService(registry, source, AnnotationCacheOperationSource, settings, { publicMethodsOnly });
  registerService(registry, interceptor, CacheInterceptor, settings, { cacheOperationSource, ...collaborators });
  if (isWoven) registry.getBeanDefinition(CACHE_ADVISOR).setAttribute(WOVEN, true);
}

/** Turns on `@Cacheable`, `@CachePut` and `@CacheEvict`. It needs a `CacheManager` bean. */
export const EnableCaching: AnnotationType<{ proxyTargetClass?: boolean; mode?: AdviceMode; order?: int }> =
  builtInAnnotation(
    'org.springframework.cache.annotation.EnableCaching',
    { proxyTargetClass: false, mode: AdviceMode.PROXY, order: Ordered.LOWEST_PRECEDENCE },
    importing('org.springframework.cache.annotation.CachingRegistrar'),
  );

/** @java org.springframework.cache.annotation */
export class CachingRegistrar implements ImportBeanDefinitionRegistrar {
  /** @internal */
  readonly playsConfiguration = true;

  registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const found = findMerged(metadata.element, EnableCaching);
    if (!found) return;
    const { proxyTargetClass, mode, order } = found.attributes;
    const isWoven = mode === AdviceMode.ASPECTJ;
    enableCaching(registry, { origin: '@EnableCaching', source: found.source, proxyTargetClass, order, isWoven });
  }
}
