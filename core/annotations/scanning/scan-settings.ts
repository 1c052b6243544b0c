// The settings that `@ComponentScan` and `<context:component-scan>` share.
import { classOf, IllegalArgumentException, type Class } from '../../lang/index.ts';
import { Pattern } from '../../jdk/index.ts';
import type { ScopeMetadataResolver } from '../definitions/annotated-definition.ts';
import type { BeanNameGenerator } from '../definitions/name-generators.ts';
import {
  AnnotationTypeFilter,
  AspectJTypeFilter,
  AssignableTypeFilter,
  RegexPatternTypeFilter,
  type TypeFilter,
} from './filters.ts';
import type { ClassPathBeanDefinitionScanner } from './scanner.ts';

/**
 * How a filter of a scan picks classes.
 * @java org.springframework.context.annotation
 */
export enum FilterType {
  ANNOTATION = 'ANNOTATION',
  ASSIGNABLE_TYPE = 'ASSIGNABLE_TYPE',
  ASPECTJ = 'ASPECTJ',
  REGEX = 'REGEX',
  CUSTOM = 'CUSTOM',
}

export function takesPattern(type: FilterType): boolean {
  return type === FilterType.REGEX || type === FilterType.ASPECTJ;
}

export function addFilter(
  scanner: ClassPathBeanDefinitionScanner,
  effect: 'include' | 'exclude',
  type: FilterType,
  given: Class | string,
): void {
  if (takesPattern(type) !== (typeof given === 'string')) {
    const [wanted, other] = takesPattern(type) ? ['pattern', 'classes'] : ['classes', 'pattern'];
    throw new IllegalArgumentException(`A filter of the type ${type} takes ${wanted}, and not ${other}.`).diagnosed({
      code: 'invalid-annotation',
      source: scanner.declared.source,
      fix: { title: 'Use pattern with REGEX and ASPECTJ, and classes with the other types.' },
    });
  }
  if (type === FilterType.CUSTOM && effect === 'include' && (given as Class).isHollow())
    return scanner.around.assumeMoreBeans(given as Class, scanner.declared.source);
  const filter = typeof given === 'string' ? patternFilter(type, given) : classFilter(scanner, type, given);
  if (!filter) return;
  if (effect === 'include') scanner.addIncludeFilter(filter);
  else scanner.addExcludeFilter(filter);
}

export function useNameGenerator(scanner: ClassPathBeanDefinitionScanner, type: Class): void {
  const generator = instantiateOrAssume(scanner, type, classOf<BeanNameGenerator>(), 'the default names are assumed');
  if (generator) scanner.setBeanNameGenerator(generator);
}

export function useScopeResolver(scanner: ClassPathBeanDefinitionScanner, type: Class): void {
  const resolver = instantiateOrAssume(scanner, type, classOf<ScopeMetadataResolver>(), '@Scope is assumed to decide');
  if (resolver) scanner.setScopeMetadataResolver(resolver);
}

function patternFilter(type: FilterType, pattern: string): TypeFilter {
  return type === FilterType.REGEX
    ? new RegexPatternTypeFilter(Pattern.compile(pattern))
    : new AspectJTypeFilter(pattern);
}

function classFilter(scanner: ClassPathBeanDefinitionScanner, type: FilterType, given: Class): TypeFilter | null {
  if (type === FilterType.ASSIGNABLE_TYPE) return new AssignableTypeFilter(given);
  if (type === FilterType.CUSTOM)
    return instantiateOrAssume(scanner, given, classOf<TypeFilter>(), 'it is assumed to match nothing');
  if (given.isAnnotation() || given.isStandIn()) return new AnnotationTypeFilter(given);
  throw new IllegalArgumentException(
    `${given.getSimpleName()} is not an annotation, so it cannot be filtered as one.`,
  ).diagnosed({
    code: 'invalid-annotation',
    source: scanner.declared.source,
    fix: { title: 'To filter by a class, make the filter one for an assignable type.' },
  });
}

function instantiateOrAssume<T>(
  { around, declared }: ClassPathBeanDefinitionScanner,
  type: Class,
  role: Class<T>,
  assumption: string,
): T | null {
  if (!type.isHollow()) return around.instantiate(type, role);
  around.assume(type, assumption, declared.source);
  return null;
}
