import { addLoadTimeWeaver, enableAutoProxy, enableLoadTimeWeaving } from '../../aop/index.ts';
import type { BeanDefinitionRegistry } from '../../beans/index.ts';
import { builtInAnnotation, type AnnotationType } from '../../lang/index.ts';
import { CONTEXT_ANNOTATIONS } from '../definitions/annotations.ts';
import { findMerged } from '../metadata/merged.ts';
import type { AnnotationMetadata } from '../metadata/metadata.ts';
import { importing } from './annotations.ts';
import type { ImportBeanDefinitionRegistrar } from './imports.ts';

/** Makes `@Aspect` beans work, by putting a proxy before each bean that they advise. */
export const EnableAspectJAutoProxy: AnnotationType<{ proxyTargetClass?: boolean; exposeProxy?: boolean }> =
  builtInAnnotation(
    `${CONTEXT_ANNOTATIONS}.EnableAspectJAutoProxy`,
    { proxyTargetClass: false, exposeProxy: false },
    importing(`${CONTEXT_ANNOTATIONS}.AspectJAutoProxyRegistrar`),
  );

/** @java org.springframework.context.annotation */
export class AspectJAutoProxyRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ element }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const use = findMerged(element, EnableAspectJAutoProxy);
    enableAutoProxy(registry, 'aspects', {
      ...use?.attributes,
      origin: '@EnableAspectJAutoProxy',
      source: use?.source,
    });
  }
}

/**
 * Whether aspects are woven. Spring's `AUTODETECT` needs a `META-INF/aop.xml`; here it weaves without one.
 * @java org.springframework.context.annotation.EnableLoadTimeWeaving$AspectJWeaving
 */
export enum AspectJWeaving {
  ENABLED = 'ENABLED',
  DISABLED = 'DISABLED',
  AUTODETECT = 'AUTODETECT',
}

/** Weaves aspects into the classes themselves, so that advice runs without a proxy, for calls on `this` too. */
export const EnableLoadTimeWeaving: AnnotationType<{ aspectjWeaving?: AspectJWeaving }> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.EnableLoadTimeWeaving`,
  { aspectjWeaving: AspectJWeaving.AUTODETECT },
  importing(`${CONTEXT_ANNOTATIONS}.LoadTimeWeavingConfiguration`),
);

/** @java org.springframework.context.annotation */
export class LoadTimeWeavingConfiguration implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ element }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const use = findMerged(element, EnableLoadTimeWeaving);
    const origin = { origin: '@EnableLoadTimeWeaving', source: use?.source };
    if (use?.attributes.aspectjWeaving !== AspectJWeaving.DISABLED) enableLoadTimeWeaving(registry, origin);
    addLoadTimeWeaver(registry, origin);
  }
}
