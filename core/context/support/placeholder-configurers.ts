import {
  factoryOf,
  type BeanFactory,
  type BeanFactoryAware,
  type BeanNameAware,
  type ConfigurableListableBeanFactory,
} from '../../beans/index.ts';
import { Properties, System } from '../../jdk/index.ts';
import { IllegalArgumentException, IllegalStateException, isHollowObject, type int } from '../../lang/index.ts';
import type { EnvironmentAware } from '../contracts.ts';
import type { ConfigurableEnvironment, Environment } from '../env/environment.ts';
import { DEFAULT_SYNTAX } from '../env/placeholders.ts';
import {
  CompositePropertySource,
  MapPropertySource,
  MutablePropertySources,
  PropertiesPropertySource,
  PropertySource,
  type PropertySources,
} from '../env/property-sources.ts';
import { announceSources } from '../env/property-trace.ts';
import { PlaceholderResolver, type PlaceholderSettings } from './placeholder-resolver.ts';
import { PropertyResourceConfigurer } from './property-configurer.ts';

const LOCAL = 'localProperties';

/** @java org.springframework.beans.factory.config */
export abstract class PlaceholderConfigurerSupport
  extends PropertyResourceConfigurer
  implements BeanNameAware, BeanFactoryAware
{
  readonly #settings: PlaceholderSettings = {
    syntax: { ...DEFAULT_SYNTAX },
    trims: false,
    nullValue: null,
    ignoresUnresolvable: false,
  };
  #name: string | null = null;
  #home: BeanFactory | null = null;

  setPlaceholderPrefix(prefix: string): void {
    this.#settings.syntax.prefix = nonEmpty(prefix, 'prefix');
  }
  setPlaceholderSuffix(suffix: string): void {
    this.#settings.syntax.suffix = nonEmpty(suffix, 'suffix');
  }
  setValueSeparator(separator: string | null): void {
    this.#settings.syntax.separator = separator;
  }
  setEscapeCharacter(escape: string | null): void {
    this.#settings.syntax.escape = escape;
  }
  setTrimValues(trims: boolean): void {
    this.#settings.trims = trims;
  }
  setNullValue(text: string): void {
    this.#settings.nullValue = text;
  }
  setIgnoreUnresolvablePlaceholders(ignore: boolean): void {
    this.#settings.ignoresUnresolvable = ignore;
  }
  setBeanName(name: string): void {
    this.#name = name;
  }
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#home = beanFactory;
  }

  /** @internal Replaces the placeholders of every definition but its own, and from now on those of `@Value`. */
  protected apply(beanFactory: ConfigurableListableBeanFactory, sources: Iterable<PropertySource>): void {
    const resolver = new PlaceholderResolver(factoryOf(beanFactory), sources, this.#settings, this.isIncomplete);
    announceSources(factoryOf(beanFactory), sources);
    resolver.rewriteDefinitions(beanFactory === this.#home ? this.#name : null);
    beanFactory.addEmbeddedValueResolver(resolver);
  }

  /** @internal The merged properties as one source for each file, so that the trace can say what was searched. */
  protected localSource(properties: Properties, read: (key: string) => string | null): PropertySource {
    const local = new CompositePropertySource(LOCAL);
    const layers = this.layers();
    const layerOf = (key: string): string | null => {
      const file = properties.sourceOf(key)?.file ?? null;
      return layers.includes(file) ? file : null;
    };
    for (const layer of layers) {
      local.addPropertySource(
        new Layer(layer ?? LOCAL, properties, (key) => (layerOf(key) === layer ? read(key) : null)),
      );
    }
    return local;
  }
}

function nonEmpty(mark: string, what: string): string {
  if (mark) return mark;
  throw new IllegalArgumentException(`A placeholder's ${what} cannot be empty.`);
}

class Layer extends PropertiesPropertySource {
  constructor(
    name: string,
    properties: Properties,
    private readonly read: (key: string) => string | null,
  ) {
    super(name, properties);
  }

  override getProperty(key: string): unknown {
    return this.read(key);
  }
}

const MODES = ['NEVER', 'FALLBACK', 'OVERRIDE'].map((mode) => `SYSTEM_PROPERTIES_MODE_${mode}`);

/**
 * Replaces `${…}` in definitions from its own properties, and then from the system properties. It does not see the environment.
 * @java org.springframework.beans.factory.config
 */
export class PropertyPlaceholderConfigurer extends PlaceholderConfigurerSupport {
  static readonly SYSTEM_PROPERTIES_MODE_NEVER: int = 0;
  static readonly SYSTEM_PROPERTIES_MODE_FALLBACK: int = 1;
  static readonly SYSTEM_PROPERTIES_MODE_OVERRIDE: int = 2;

  #mode: int = PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_FALLBACK;
  #searchesEnvironment = true;

  setSystemPropertiesMode(mode: int): void {
    this.#mode = mode;
  }

  setSystemPropertiesModeName(name: string): void {
    const mode = MODES.indexOf(name.trim().toUpperCase());
    if (mode < 0) throw new IllegalArgumentException(`"${name}" is not one of ${MODES.join(', ')}.`);
    this.#mode = mode;
  }

  setSearchSystemEnvironment(searches: boolean): void {
    this.#searchesEnvironment = searches;
  }

  protected resolvePlaceholder(placeholder: string, properties: Properties): string | null {
    return properties.getProperty(placeholder);
  }

  protected processProperties(beanFactory: ConfigurableListableBeanFactory, properties: Properties): void {
    const local = this.localSource(properties, (key) => this.resolvePlaceholder(key, properties));
    const system: PropertySource[] = [new PropertiesPropertySource('systemProperties', System.getProperties())];
    if (this.#searchesEnvironment) system.push(new MapPropertySource('systemEnvironment', System.getenv()));
    this.apply(beanFactory, [[local], [local, ...system], [...system, local]][this.#mode] ?? [local]);
  }
}

/** It follows the environment, so a source that is added later counts for `@Value`. */
class EnvironmentSource extends PropertySource<Environment> {
  getProperty(key: string): unknown {
    return this.source.getProperty(key);
  }

  override leaves(): PropertySource[] {
    return [...(this.source as ConfigurableEnvironment).getPropertySources()].flatMap((each) => each.leaves());
  }
}

/**
 * Replaces `${…}` in definitions and in `@Value` from the environment, and then from its own properties.
 * @java org.springframework.context.support
 */
export class PropertySourcesPlaceholderConfigurer extends PlaceholderConfigurerSupport implements EnvironmentAware {
  #environment: Environment | null = null;
  #given: MutablePropertySources | null = null;
  #applied: PropertySources | null = null;

  setEnvironment(environment: Environment): void {
    this.#environment = environment;
  }

  /** With these, neither the environment nor its own properties are used. */
  setPropertySources(sources: PropertySources): void {
    const known = isHollowObject(sources) ? [] : [...sources].filter((each) => !isHollowObject(each));
    this.isIncomplete ||= isHollowObject(sources) || known.length < [...sources].length;
    this.#given = new MutablePropertySources();
    for (const source of known) this.#given.addLast(source);
  }

  getAppliedPropertySources(): PropertySources {
    if (!this.#applied) throw new IllegalStateException('The configurer has not run yet.');
    return this.#applied;
  }

  override postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    this.processProperties(beanFactory, this.#given ? new Properties() : this.mergeFor(beanFactory));
  }

  protected processProperties(beanFactory: ConfigurableListableBeanFactory, properties: Properties): void {
    const sources = this.#given ?? new MutablePropertySources();
    if (!this.#given) {
      if (this.#environment) sources.addLast(new EnvironmentSource('environmentProperties', this.#environment));
      sources[this.localOverride ? 'addFirst' : 'addLast'](
        this.localSource(properties, (key) => properties.getProperty(key)),
      );
    }
    this.apply(beanFactory, sources);
    this.#applied = sources;
  }
}
