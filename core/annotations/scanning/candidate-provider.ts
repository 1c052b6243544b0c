import type { Origin } from '../../aop/index.ts';
import type { BeanDefinition } from '../../beans/index.ts';
import type { Environment, ResourceLoader } from '../../context/index.ts';
import type { Class, SourceRange } from '../../lang/index.ts';
import { addToGroup } from '../../lang/groups.ts';
import { tracer } from '../../trace/index.ts';
import { phaseFor } from '../configuration/candidates.ts';
import { explainSkipped } from '../configuration/left-out.ts';
import { ScannedGenericBeanDefinition, type AnnotatedBeanDefinition } from '../definitions/annotated-definition.ts';
import { objection } from '../definitions/conditions.ts';
import { likelyName } from '../definitions/name-generators.ts';
import { Component, isComponent, Named } from '../definitions/stereotypes.ts';
import { Surroundings } from '../definitions/surroundings.ts';
import { Lookup } from '../injection/annotations.ts';
import { classesIn } from './class-path.ts';
import { AnnotationTypeFilter, describeFilter, MetadataReader, type TypeFilter } from './filters.ts';

const UNMARKED = 'has neither `@Component` nor an annotation that includes it, such as `@Service`';

/**
 * Finds the components of a package, and registers nothing.
 * @java org.springframework.context.annotation
 */
export class ClassPathScanningCandidateComponentProvider {
  /** @internal */
  around: Surroundings;
  /** @internal The element or the annotation that asks for the scan. */
  declared: Origin = { origin: 'code' };
  /** @internal The class that asks for the scan does not find itself. */
  asker?: Class;
  #includes: TypeFilter[] = [];
  #excludes: TypeFilter[] = [];
  #resourcePattern?: string;

  constructor(useDefaultFilters: boolean, environment?: Environment) {
    this.around = new Surroundings(null, environment);
    this.resetFilters(useDefaultFilters);
  }

  addIncludeFilter(filter: TypeFilter): void {
    this.#includes.push(filter);
  }
  addExcludeFilter(filter: TypeFilter): void {
    this.#excludes.unshift(filter);
  }
  resetFilters(useDefaultFilters: boolean): void {
    this.#includes = useDefaultFilters
      ? [new AnnotationTypeFilter(Component), new AnnotationTypeFilter(Named, false)]
      : [];
    this.#excludes = [];
  }
  setResourcePattern(pattern: string): void {
    this.#resourcePattern = pattern;
  }
  setEnvironment(environment: Environment): void {
    this.around.givenEnvironment = environment;
  }
  getEnvironment(): Environment {
    return this.around.getEnvironment();
  }
  setResourceLoader(resourceLoader: ResourceLoader): void {
    this.around.givenResourceLoader = resourceLoader;
  }

  findCandidateComponents(basePackage: string): Set<BeanDefinition> {
    const { around } = this;
    const resolved = around.getEnvironment().resolveRequiredPlaceholders(basePackage);
    const candidates = new Set<BeanDefinition>();
    const passedOver = new Map<string, string[]>();
    for (const type of classesIn(around.getClassLoader(), resolved, this.#resourcePattern)) {
      if (type === this.asker || !this.#passesFilters(type, passedOver)) continue;
      const leftOut = objection(around, type, phaseFor(type));
      const definition = new ScannedGenericBeanDefinition(type);
      if (leftOut) explainSkipped(around, type, likelyName(type), leftOut);
      else if (this.isCandidateComponent(definition)) candidates.add(definition);
      else if (type.isInterface())
        this.#explain(type, 'is an interface, so a component scan skips it', type.source, 'interface');
      else this.#explain(type, 'is abstract, so a component scan skips it', type.source);
    }
    const { source } = this.declared;
    for (const [reason, classNames] of passedOver) tracer?.emit({ type: 'passed-over', classNames, reason, source });
    return candidates;
  }

  /** A class that can be constructed. The container can fill in `@Lookup` methods, so with those it may be abstract. */
  protected isCandidateComponent(definition: AnnotatedBeanDefinition): boolean {
    const metadata = definition.getMetadata();
    return metadata.isConcrete() || metadata.hasAnnotatedMethods(Lookup);
  }

  /** Most classes are no components, so those are gathered in `passedOver` by their reason, and told of together. */
  #passesFilters(type: Class, passedOver: Map<string, string[]>): boolean {
    const reader = new MetadataReader(type);
    const others = { getMetadataReader: (name: string) => new MetadataReader(type.loader.resolve(name)) };
    const exclusion = this.#excludes.find((filter) => filter.match(reader, others));
    if (!exclusion && this.#includes.some((filter) => filter.match(reader, others))) return true;
    if (!tracer) return false;
    const excluded = exclusion && `is excluded from the scan by ${describeFilter(exclusion)}`;
    if (isComponent(type)) {
      const clause = excluded ?? 'matches no include filter of the scan, and the default filters are off';
      this.#explain(type, clause, this.declared.source);
    } else if (this.around.hasRegistry) addToGroup(passedOver, excluded ?? UNMARKED, type.getName());
    return false;
  }

  #explain(type: Class, clause: string, source?: SourceRange, variant?: 'interface'): void {
    if (type.isAnnotation()) return;
    const reason = `${type.getSimpleName()} ${clause}.`;
    this.around.leaveOut(likelyName(type), type.getName(), { why: 'scan', variant, reason, source });
  }
}
