import { builtInAnnotation, type AnnotationType, type Class, type ClassLike } from '../../lang/index.ts';
import { CONTEXT_ANNOTATIONS, ScopedProxyMode } from '../definitions/annotations.ts';
import type { BeanNameGenerator } from '../definitions/name-generators.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { aliasFor } from '../metadata/aliases.ts';
import { findRepeated, type AttributesOf, type Merged } from '../metadata/merged.ts';
import { splitPackages } from './class-path.ts';
import { addFilter, FilterType, useNameGenerator, useScopeResolver } from './scan-settings.ts';
import { ClassPathBeanDefinitionScanner } from './scanner.ts';

/** Java's `@ComponentScan.Filter`. */
export interface ScanFilter {
  type?: FilterType;
  value?: ClassLike | ClassLike[];
  classes?: ClassLike | ClassLike[];
  pattern?: string | string[];
}

export interface ScanAttributes {
  value?: string[];
  basePackages?: string[];
  basePackageClasses?: ClassLike[];
  useDefaultFilters?: boolean;
  includeFilters?: ScanFilter[];
  excludeFilters?: ScanFilter[];
  lazyInit?: boolean;
  scopedProxy?: ScopedProxyMode;
  nameGenerator?: ClassLike;
  scopeResolver?: ClassLike;
  resourcePattern?: string;
}

/** Registers the components of these packages and of those below them. With none named, it scans its own package. */
export const ComponentScan: AnnotationType<ScanAttributes> = builtInAnnotation(
  `${CONTEXT_ANNOTATIONS}.ComponentScan`,
  {
    value: [],
    basePackages: [],
    basePackageClasses: [],
    useDefaultFilters: true,
    includeFilters: [],
    excludeFilters: [],
    lazyInit: false,
    scopedProxy: ScopedProxyMode.DEFAULT,
    nameGenerator: null,
    scopeResolver: null,
    resourcePattern: '**/*.class',
  },
  aliasFor('value', 'basePackages'),
);

/** Holds several `@ComponentScan`s. */
export const ComponentScans: AnnotationType<{
  value: { [K in keyof ScanAttributes]: ScanAttributes[K] | Extract<ScanAttributes[K], unknown[]>[number] }[];
}> = builtInAnnotation(`${CONTEXT_ANNOTATIONS}.ComponentScans`, { value: [] });

export type Scan = Merged<AttributesOf<ScanAttributes>>;

/** Those that are written on the class itself hide any that its other annotations bring. */
export function scansOf(type: Class): Scan[] {
  const all = findRepeated(type, ComponentScan, ComponentScans);
  return all.some(({ via }) => !via) ? all.filter(({ via }) => !via) : all;
}

/** Gives the classes that it registered, by the names of their beans. */
export function performScan(
  around: Surroundings,
  { attributes, source }: Scan,
  asker: Class,
  defaultNames: BeanNameGenerator,
): Map<string, Class> {
  const scanner = new ClassPathBeanDefinitionScanner(around.registry, attributes.useDefaultFilters);
  scanner.around = around;
  scanner.declared = { origin: '@ComponentScan', source };
  scanner.asker = asker;
  scanner.setResourcePattern(attributes.resourcePattern);
  scanner.setBeanNameGenerator(defaultNames);
  if (attributes.nameGenerator) useNameGenerator(scanner, attributes.nameGenerator);
  if (attributes.scopedProxy !== ScopedProxyMode.DEFAULT) scanner.setScopedProxyMode(attributes.scopedProxy);
  else if (attributes.scopeResolver) useScopeResolver(scanner, attributes.scopeResolver);
  if (attributes.lazyInit) scanner.applyDefaults = (definition) => definition.setLazyInit(true);
  for (const effect of ['include', 'exclude'] as const) {
    for (const { type = FilterType.ANNOTATION, value = [], classes = value, pattern = [] } of attributes[
      `${effect}Filters`
    ])
      for (const given of [classes, pattern].flat()) addFilter(scanner, effect, type, given as Class | string);
  }
  const packages = new Set([
    ...attributes.basePackages.flatMap((text) => splitPackages(around.getEnvironment().resolvePlaceholders(text))),
    ...attributes.basePackageClasses.map((type) => type.getPackageName()),
  ]);
  return scanner.scanPackages(packages.size > 0 ? [...packages] : [asker.getPackageName()]);
}
