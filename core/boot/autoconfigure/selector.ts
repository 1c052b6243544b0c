// Which auto-configurations are imported.
import {
  Configuration,
  findAllMerged,
  findMerged,
  type AnnotationMetadata,
  type DeferredImportSelector,
  type MetadataReader,
  type TypeFilter,
} from '../../annotations/index.ts';
import {
  factoryOf,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import type { Environment, EnvironmentAware } from '../../context/index.ts';
import {
  IllegalStateException,
  Ordered,
  type Class,
  type ClassLike,
  type ClassLoader,
  type int,
  type SourceRange,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { classOfListing, listedInFactories, listedInImports, type Listing } from '../application/factories.ts';
import { flag, list } from '../properties/binder.ts';
import { AutoConfiguration, EnableAutoConfiguration, ImportAutoConfiguration } from './annotations.ts';
import { inOrder } from './ordering.ts';
import { ownAutoConfigurations } from './own.ts';

function listedIn(loader: ClassLoader): Listing[] {
  return [...listedInImports(loader, AutoConfiguration.annotationName), ...listedTheOldWay(loader)];
}

function listedTheOldWay(loader: ClassLoader): Listing[] {
  return listedInFactories(loader, EnableAutoConfiguration.annotationName);
}

/** What each factory has been asked to exclude. One class's exclusion holds for all. */
const exclusions = new WeakMap<DefaultListableBeanFactory, Map<string, SourceRange | undefined>>();

/** @java org.springframework.boot.autoconfigure */
export class AutoConfigurationImportSelector
  implements DeferredImportSelector, Ordered, BeanFactoryAware, EnvironmentAware
{
  #factory!: DefaultListableBeanFactory;
  #environment!: Environment;

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryOf(beanFactory);
  }
  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }
  getOrder(): int {
    return Ordered.LOWEST_PRECEDENCE - 1;
  }

  selectImports({ element }: AnnotationMetadata): (string | ClassLike)[] {
    const loader = this.#factory.getBeanClassLoader();
    const own = ownAutoConfigurations();
    const named = findAllMerged(element, ImportAutoConfiguration).flatMap(({ attributes: { classes, exclude } }) =>
      classes.filter((type) => !exclude.includes(type)),
    );
    const isEnabled =
      findMerged(element, EnableAutoConfiguration) &&
      flag(this.#environment, 'spring.boot.enableautoconfiguration') !== false;
    if (!isEnabled) return inOrder(new Set(named));
    const isFirst = !exclusions.has(this.#factory);
    const candidates = new Set([...own, ...listedIn(loader).map((each) => classOfListing(loader, each))]);
    const excluded = this.#excluded(element as Class);
    if (isFirst) this.#noteOldListings();
    for (const [name, source] of isFirst ? excluded : []) this.#exclude(loader.find(name), candidates, source);
    return inOrder(new Set([...candidates, ...named].filter((type) => !excluded.has(type.getName()))));
  }

  /** A scan has registered the other classes that enable auto-configuration by now. */
  #excluded(asker: Class): Map<string, SourceRange | undefined> {
    const excluded = exclusions.get(this.#factory) ?? new Map<string, SourceRange | undefined>();
    exclusions.set(this.#factory, excluded);
    for (const name of list(this.#environment, 'spring.autoconfigure.exclude') ?? []) excluded.set(name, undefined);
    for (const type of [asker, ...this.#factory.spi.definitions().flatMap(([, { annotated }]) => annotated ?? [])])
      for (const { attributes, source } of findAllMerged(type, EnableAutoConfiguration))
        for (const name of [...attributes.exclude.map((each) => each.getName()), ...attributes.excludeName])
          excluded.set(name, source);
    return excluded;
  }

  /** A class that is not there at all may be excluded. */
  #exclude(type: Class | null, candidates: Set<Class>, source: SourceRange | undefined): void {
    if (!type) return;
    if (!candidates.has(type)) {
      throw new IllegalStateException(
        `${type.getSimpleName()} cannot be excluded, because it is not an auto-configuration.`,
      ).diagnosed({
        code: 'invalid-configuration',
        source: source ?? type.source,
        fix: { title: 'Take it out of the exclusions. To keep a component from a scan, use a filter.' },
      });
    }
    const context = this.#factory.spi.contextId;
    const className = type.getName();
    const reason = source ? 'the application excludes it' : 'spring.autoconfigure.exclude names it';
    tracer?.emit({
      type: 'condition',
      context,
      className,
      place: type.source,
      source,
      annotation: 'exclude',
      verdict: 'failed',
      reason,
    });
  }

  #noteOldListings(): void {
    const [first] = listedTheOldWay(this.#factory.getBeanClassLoader());
    if (!first) return;
    tracer?.problem('info', {
      code: 'removed-feature',
      message: 'Since Spring Boot 3, auto-configurations in spring.factories are ignored. Here they still apply.',
      source: first.source,
      fix: { title: `List them, one a line, in META-INF/spring/${AutoConfiguration.annotationName}.imports.` },
    });
  }
}

/** @java org.springframework.boot.autoconfigure */
export class AutoConfigurationExcludeFilter implements TypeFilter {
  #listed?: Set<string>;

  match({ type }: MetadataReader): boolean {
    if (!findMerged(type, Configuration)) return false;
    this.#listed ??= new Set(listedIn(type.loader).map(({ name }) => name));
    return findMerged(type, AutoConfiguration) !== undefined || this.#listed.has(type.getName());
  }

  /** @internal */
  describe(): string {
    return 'auto-configurations, which apply only when an imports file lists them';
  }
}
