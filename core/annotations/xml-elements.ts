// The elements of the `context` namespace that concern annotations.
import { addLoadTimeWeaver, enableLoadTimeWeaving, matchesWildcard } from '../aop/index.ts';
import { BeanDefinitionStoreException, type BeanDefinition } from '../beans/index.ts';
import { ClassNotFoundException, Throwable, type Class } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import type { Defaults, ElementHandler, ElementHandlers, ParserContext, XmlElement } from '../xml/index.ts';
import { ScopedProxyMode } from './definitions/annotations.ts';
import { registerAnnotationProcessors } from './processors.ts';
import { splitPackages } from './scanning/class-path.ts';
import { addFilter, FilterType, takesPattern, useNameGenerator, useScopeResolver } from './scanning/scan-settings.ts';
import { ClassPathBeanDefinitionScanner } from './scanning/scanner.ts';

const FILTER_TYPES: Record<string, FilterType> = {
  annotation: FilterType.ANNOTATION,
  assignable: FilterType.ASSIGNABLE_TYPE,
  aspectj: FilterType.ASPECTJ,
  regex: FilterType.REGEX,
  custom: FilterType.CUSTOM,
};

const PROXY_MODES: Record<string, ScopedProxyMode> = {
  no: ScopedProxyMode.NO,
  interfaces: ScopedProxyMode.INTERFACES,
  targetClass: ScopedProxyMode.TARGET_CLASS,
};

const annotationConfigElement: ElementHandler = {
  parse: ({ origin, source }, { registry }) => registerAnnotationProcessors(registry, { origin, source }),
};

const componentScanElement: ElementHandler = {
  parse(element, context) {
    const packages = splitPackages(context.environment.resolvePlaceholders(element.get('base-package') ?? ''));
    const scanner = scannerFor(element, context);
    try {
      scanner.scan(packages);
    } catch (error) {
      if (!(error instanceof Throwable) || error instanceof BeanDefinitionStoreException) throw error;
      throw new BeanDefinitionStoreException(`The scan failed. ${error.message}`, error).about(null, element);
    }
  },
};

const loadTimeWeaverElement: ElementHandler = {
  parse(element, { registry }) {
    const origin = { origin: element.origin, source: element.source };
    if (element.get('aspectj-weaving') !== 'off') enableLoadTimeWeaving(registry, origin);
    addLoadTimeWeaver(registry, origin);
  },
};

function scannerFor(element: XmlElement, context: ParserContext): ClassPathBeanDefinitionScanner {
  const isOn = (attribute: string): boolean => !element.has(attribute) || element.isTrue(attribute);
  const scanner = new ClassPathBeanDefinitionScanner(
    context.registry,
    isOn('use-default-filters'),
    context.environment,
  );
  scanner.declared = { origin: element.origin, source: element.sourceOf('base-package') };
  scanner.applyDefaults = (definition, name) => applyDefaults(definition, name, context.defaults);
  scanner.setResourceLoader(context.resourceLoader);
  scanner.setIncludeAnnotationConfig(isOn('annotation-config'));
  const load = (name: string): Class => scanner.around.getClassLoader().loadClass(name.trim());
  const read = (holder: XmlElement, attribute: string, use: (text: string) => void): void => {
    const text = holder.get(attribute);
    try {
      if (text !== null) use(text);
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      const diagnosis = { message: error.message, ...error.diagnosis, source: holder.sourceOf(attribute) };
      if (attribute !== 'expression' || !(error instanceof ClassNotFoundException))
        throw context.error(diagnosis, error);
      tracer?.problem('warning', {
        ...diagnosis,
        code: 'missing-class',
        message: `${error.message} The filter is ignored.`,
      });
    }
  };
  if (element.has('scope-resolver') && element.has('scoped-proxy')) {
    const message = 'A scan cannot have both scope-resolver and scoped-proxy.';
    throw context.error({ message, source: element.sourceOf('scoped-proxy'), fix: { title: 'Remove one of them.' } });
  }
  read(element, 'resource-pattern', (pattern) => scanner.setResourcePattern(pattern));
  read(element, 'name-generator', (name) => useNameGenerator(scanner, load(name)));
  read(element, 'scope-resolver', (name) => useScopeResolver(scanner, load(name)));
  read(element, 'scoped-proxy', (mode) => scanner.setScopedProxyMode(PROXY_MODES[mode]));
  for (const effect of ['include', 'exclude'] as const) {
    for (const filter of element.childrenNamed(`${effect}-filter`)) {
      const type = FILTER_TYPES[filter.get('type') ?? ''];
      read(filter, 'expression', (written) => {
        const expression = context.environment.resolvePlaceholders(written);
        addFilter(scanner, effect, type, takesPattern(type) ? expression : load(expression));
      });
    }
  }
  return scanner;
}

/** The `default-…` attributes of the file count for what it scans. */
function applyDefaults(definition: BeanDefinition, name: string, defaults: Defaults): void {
  const { lazyInit, autowireMode, initMethod, destroyMethod, autowireCandidates } = defaults;
  if (lazyInit) definition.lazyInit = true;
  if (initMethod) definition.init = { names: [initMethod], required: false };
  if (destroyMethod) definition.destroy = { names: [destroyMethod], required: false };
  definition.setOptions({
    autowireMode,
    autowireCandidate: autowireCandidates?.some((pattern) => matchesWildcard(pattern, name)) ?? true,
  });
}

export const ANNOTATION_ELEMENTS: ElementHandlers = {
  'context:annotation-config': annotationConfigElement,
  'context:component-scan': componentScanElement,
  'context:load-time-weaver': loadTimeWeaverElement,
};
