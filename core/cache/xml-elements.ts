// The elements of the cache namespace.
import { infrastructure } from '../aop/index.ts';
import { RuntimeBeanReference, type BeanDefinition } from '../beans/index.ts';
import { addToGroup } from '../lang/groups.ts';
import { toClass } from '../lang/index.ts';
import type { ElementHandler, ElementHandlers, ParserContext, XmlElement } from '../xml/index.ts';
import type { CacheOperation } from './contracts.ts';
import { enableCaching } from './enable.ts';
import { CacheInterceptor } from './interceptor.ts';
import { AnnotationCacheOperationSource, checked, NameMatchCacheOperationSource } from './sources.ts';

const KINDS = { cacheable: 'Cacheable', 'cache-evict': 'CacheEvict', 'cache-put': 'CachePut' } as const;

const annotationDrivenElement: ElementHandler = {
  parse(element, context) {
    const [source, interceptor] = [toClass(AnnotationCacheOperationSource), toClass(CacheInterceptor)];
    const isWoven = element.get('mode') === 'aspectj';
    enableCaching(context.registry, {
      origin: element.origin,
      source: element.source,
      proxyTargetClass: element.isTrue('proxy-target-class'),
      isWoven,
      order: element.has('order') ? context.text(element, 'order') : undefined,
      publicMethodsOnly: !isWoven,
      collaborators: collaboratorsOf(element, context),
      beanNames: [`${source.getName()}#0`, `${interceptor.getName()}#0`],
    });
  },
};

const adviceElement: ElementHandler = {
  parse(element, context) {
    const advice = context.define(element, CacheInterceptor);
    const properties = {
      ...collaboratorsOf(element, context),
      cacheOperationSource: operationSource(element, context),
    };
    for (const [name, value] of Object.entries(properties)) if (value) context.setProperty(advice, name, value);
    if (context.containingBean) return advice;
    context.register(element, advice);
    return undefined;
  },
};

function collaboratorsOf(
  element: XmlElement,
  context: ParserContext,
): Record<string, RuntimeBeanReference | undefined> {
  const named = (attribute: string): RuntimeBeanReference | undefined =>
    element.has(attribute) ? context.reference(element, attribute) : undefined;
  const cacheResolver = named('cache-resolver');
  const byDefault = cacheResolver ? undefined : new RuntimeBeanReference('cacheManager').at(element.source);
  return {
    cacheManager: named('cache-manager') ?? byDefault,
    cacheResolver,
    keyGenerator: named('key-generator'),
    errorHandler: named('error-handler'),
  };
}

/** With no rules of its own, it goes by the annotations. */
function operationSource(advice: XmlElement, context: ParserContext): BeanDefinition {
  const groups = advice.childrenNamed('caching');
  if (groups.length === 0) return infrastructure(AnnotationCacheOperationSource, advice);
  const byName = new Map<string, CacheOperation[]>();
  for (const group of groups) {
    for (const [name, kind] of Object.entries(KINDS)) {
      for (const rule of group.childrenNamed(name)) {
        const text = (attribute: string): string => rule.get(attribute) || group.get(attribute) || '';
        if (!text('method') || !text('cache'))
          throw context.error({
            message: `<${rule.tag}> needs a method and a cache, on itself or on <${group.tag}>.`,
            source: rule.source,
          });
        const operation: CacheOperation = {
          kind,
          cacheNames: text('cache')
            .split(',')
            .map((each) => each.trim()),
          key: text('key'),
          keyGenerator: text('key-generator'),
          cacheManager: text('cache-manager'),
          cacheResolver: '',
          condition: text('condition'),
          unless: text('unless'),
          sync: rule.isTrue('sync'),
          allEntries: rule.isTrue('all-entries'),
          beforeInvocation: rule.isTrue('before-invocation'),
          source: rule.source,
        };
        addToGroup(byName, text('method'), checked(operation));
      }
    }
  }
  const source = infrastructure(NameMatchCacheOperationSource, advice);
  context.setProperty(source, 'nameMap', byName);
  return source;
}

export const CACHE_ELEMENTS: ElementHandlers = {
  'cache:annotation-driven': annotationDrivenElement,
  'cache:advice': adviceElement,
};
