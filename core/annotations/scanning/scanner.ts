import type { BeanDefinition, BeanDefinitionRegistry } from '../../beans/index.ts';
import type { Environment } from '../../context/index.ts';
import { IllegalStateException, type Class, type int } from '../../lang/index.ts';
import { traced, tracer } from '../../trace/index.ts';
import { withdrawImplied } from '../../xml/stand-ins/implied.ts';
import {
  AnnotationScopeMetadataResolver,
  applyCommonAnnotations,
  applyScope,
  registerScoped,
  ScannedGenericBeanDefinition,
  undecorated,
  type ScopeMetadataResolver,
} from '../definitions/annotated-definition.ts';
import type { ScopedProxyMode } from '../definitions/annotations.ts';
import { noteAssumedConditions } from '../definitions/conditions.ts';
import { AnnotationBeanNameGenerator, type BeanNameGenerator } from '../definitions/name-generators.ts';
import { Surroundings } from '../definitions/surroundings.ts';
import { registerAnnotationProcessors } from '../processors.ts';
import { ClassPathScanningCandidateComponentProvider } from './candidate-provider.ts';
import { noteScan } from './unscanned.ts';

/**
 * Two scanned classes want the same bean name.
 * @java org.springframework.context.annotation
 */
export class ConflictingBeanDefinitionException extends IllegalStateException {}

/**
 * Finds the components of packages, and registers them.
 * @java org.springframework.context.annotation
 */
export class ClassPathBeanDefinitionScanner extends ClassPathScanningCandidateComponentProvider {
  /** @internal Gives each definition the defaults of the scan, before its own annotations are read. */
  applyDefaults: (definition: BeanDefinition, name: string) => void = () => undefined;
  #names: BeanNameGenerator = AnnotationBeanNameGenerator.INSTANCE;
  #scopes?: ScopeMetadataResolver;
  #includesAnnotationConfig = true;

  constructor(registry: BeanDefinitionRegistry, useDefaultFilters: boolean = true, environment?: Environment) {
    super(useDefaultFilters);
    this.around = new Surroundings(registry, environment);
  }

  getRegistry(): BeanDefinitionRegistry {
    return this.around.registry;
  }
  setBeanNameGenerator(generator: BeanNameGenerator): void {
    this.#names = generator;
  }
  setScopeMetadataResolver(resolver: ScopeMetadataResolver): void {
    this.#scopes = resolver;
  }
  setScopedProxyMode(mode: ScopedProxyMode): void {
    this.#scopes = new AnnotationScopeMetadataResolver(mode);
  }
  setIncludeAnnotationConfig(include: boolean): void {
    this.#includesAnnotationConfig = include;
  }

  /** Gives the number of definitions that it added. */
  scan(...basePackages: (string | string[])[]): int {
    const { registry } = this.around;
    const before = registry.getBeanDefinitionCount();
    this.scanPackages(basePackages.flat());
    if (this.#includesAnnotationConfig) registerAnnotationProcessors(registry, this.declared);
    return registry.getBeanDefinitionCount() - before;
  }

  /** @internal Gives the classes that it registered, by the names of their beans. */
  scanPackages(basePackages: string[]): Map<string, Class> {
    const { factory } = this.around;
    const registered = new Map<string, Class>();
    for (const name of basePackages) {
      const { source } = this.declared;
      noteScan(this.around, name, source);
      traced(tracer?.begin({ type: 'read', context: factory.spi.contextId, what: 'scan', name, source }), () => {
        for (const candidate of this.findCandidateComponents(name) as Set<ScannedGenericBeanDefinition>) {
          try {
            this.#register(candidate, registered);
          } catch (error) {
            factory.spi.tolerate(undefined, error);
          }
        }
      });
    }
    return registered;
  }

  #register(definition: ScannedGenericBeanDefinition, registered: Map<string, Class>): void {
    const { around } = this;
    const type = definition.declaringClass;
    const proxyMode = applyScope(definition, this.#scopes);
    const name = this.#names.generateBeanName(definition, around.registry);
    if (definition.origin === 'code' && this.declared.source) definition.origin = this.declared.origin;
    this.applyDefaults(definition, name);
    applyCommonAnnotations(definition, type);
    withdrawImplied(name, around.registry);
    const existing = around.factory.spi.findDefinition(name);
    if (existing) return this.#giveWay(name, definition, undecorated(existing));
    noteAssumedConditions(around, type);
    registerScoped(name, definition, proxyMode, around.registry);
    registered.set(name, type);
  }

  /** A definition that was written out beats a scanned one, but two scanned classes cannot share a name. */
  #giveWay(name: string, found: ScannedGenericBeanDefinition, existing: BeanDefinition): void {
    const type = found.declaringClass;
    if (existing.annotated === type) return;
    if (existing instanceof ScannedGenericBeanDefinition && !existing.options.isAssumed && !found.options.isAssumed) {
      throw new ConflictingBeanDefinitionException(
        `${type.getName()} and ${existing.className} are both scanned, and both get the bean name '${name}'.`,
      ).diagnosed({
        code: 'bean-name-conflict',
        subject: name,
        source: found.source,
        related: [{ message: `${existing.className} has the name already.`, bean: name, source: existing.source }],
        fix: {
          title: "Give one of them another name, as in @Component('other').",
          inJava: 'Give one of them another name, as in @Component("other").',
        },
      });
    }
    const reason = `The scan finds ${type.getSimpleName()}, but '${name}' is defined already, and that definition stays.`;
    // Of two scanned classes with conditions, only one may be real.
    const why = existing instanceof ScannedGenericBeanDefinition ? 'condition' : 'overridden';
    this.around.leaveOut(name, type.getName(), { why, reason, source: found.source });
  }
}
