import type { ConversionService } from '../../beans/index.ts';
import { System, type Properties } from '../../jdk/index.ts';
import { getClass, IllegalArgumentException } from '../../lang/index.ts';
import type { Where } from './placeholders.ts';
import { Profiles } from './profiles.ts';
import { PropertySourcesPropertyResolver, type PropertyResolver } from './property-resolver.ts';
import {
  MutablePropertySources,
  PropertiesPropertySource,
  SystemEnvironmentPropertySource,
} from './property-sources.ts';
import { readingFor, type PropertyTrace } from './property-trace.ts';

/**
 * The profiles and the properties that a context runs with.
 * @java org.springframework.core.env
 */
export interface Environment extends PropertyResolver {
  getActiveProfiles(): string[];
  getDefaultProfiles(): string[];
  matchesProfiles(...expressions: string[]): boolean;
  acceptsProfiles(...profiles: (Profiles | string)[]): boolean;
}

/**
 * An environment whose profiles and property sources can be changed.
 * @java org.springframework.core.env
 */
export interface ConfigurableEnvironment extends Environment {
  setActiveProfiles(...profiles: string[]): void;
  addActiveProfile(profile: string): void;
  setDefaultProfiles(...profiles: string[]): void;
  getPropertySources(): MutablePropertySources;
  getSystemProperties(): Properties;
  getSystemEnvironment(): Map<string, string>;
  merge(parent: ConfigurableEnvironment): void;
  getConversionService(): ConversionService;
  setConversionService(service: ConversionService): void;
  setPlaceholderPrefix(prefix: string): void;
  setPlaceholderSuffix(suffix: string): void;
  setValueSeparator(separator: string | null): void;
  setIgnoreUnresolvableNestedPlaceholders(ignore: boolean): void;
  setRequiredProperties(...keys: string[]): void;
  validateRequiredProperties(): void;
  /** @internal */
  readonly trace?: PropertyTrace;
  /** @internal For a text whose place is known, so that the trace and a failure can point at it. */
  resolveAt(text: string, where: Where, required?: boolean): string;
}

/** @java org.springframework.core.env */
export interface EnvironmentCapable {
  getEnvironment(): Environment;
}

const DEFAULT_PROFILE = 'default';

/** @java org.springframework.core.env */
export class AbstractEnvironment extends PropertySourcesPropertyResolver implements ConfigurableEnvironment {
  static readonly ACTIVE_PROFILES_PROPERTY_NAME: string = 'spring.profiles.active';
  static readonly DEFAULT_PROFILES_PROPERTY_NAME: string = 'spring.profiles.default';

  readonly #sources: MutablePropertySources;
  #active = new Set<string>();
  #defaults = new Set([DEFAULT_PROFILE]);

  constructor() {
    const sources = new MutablePropertySources();
    super(sources);
    this.#sources = sources;
    this.customizePropertySources(sources);
  }

  protected customizePropertySources(_sources: MutablePropertySources): void {}

  /** Until some are set, they are read from `spring.profiles.active`. */
  getActiveProfiles(): string[] {
    if (this.#active.size === 0) this.#active = this.#listedIn(AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME);
    return [...this.#active];
  }

  setActiveProfiles(...profiles: string[]): void {
    this.#active = validated(profiles);
  }

  addActiveProfile(profile: string): void {
    this.setActiveProfiles(...this.getActiveProfiles(), profile);
  }

  getDefaultProfiles(): string[] {
    if (this.#defaults.size === 1 && this.#defaults.has(DEFAULT_PROFILE)) {
      const listed = this.#listedIn(AbstractEnvironment.DEFAULT_PROFILES_PROPERTY_NAME);
      if (listed.size > 0) this.#defaults = listed;
    }
    return [...this.#defaults];
  }

  setDefaultProfiles(...profiles: string[]): void {
    this.#defaults = validated(profiles);
  }

  matchesProfiles(...expressions: string[]): boolean {
    return this.acceptsProfiles(Profiles.of(...expressions));
  }

  /** The default profiles count only while none is active. */
  acceptsProfiles(...profiles: (Profiles | string)[]): boolean {
    const active = this.getActiveProfiles();
    const counting = active.length > 0 ? active : this.getDefaultProfiles();
    return profiles.some((each) =>
      (typeof each === 'string' ? Profiles.of(each) : each).matches((profile) => counting.includes(profile)),
    );
  }

  getPropertySources(): MutablePropertySources {
    return this.#sources;
  }

  getSystemProperties(): Properties {
    return System.getProperties();
  }

  getSystemEnvironment(): Map<string, string> {
    return System.getenv();
  }

  merge(parent: ConfigurableEnvironment): void {
    for (const source of parent.getPropertySources()) {
      if (!this.#sources.contains(source.getName())) this.#sources.addLast(source);
    }
    for (const profile of parent.getActiveProfiles()) this.#active.add(profile);
    const defaults = parent.getDefaultProfiles();
    if (defaults.length > 0) this.#defaults.delete(DEFAULT_PROFILE);
    for (const profile of defaults) this.#defaults.add(profile);
  }

  override toString(): string {
    const profiles = `activeProfiles=[${[...this.#active].join(', ')}], defaultProfiles=[${[...this.#defaults].join(', ')}]`;
    return `${getClass(this).getSimpleName()} {${profiles}, propertySources=${this.#sources}}`;
  }

  #listedIn(key: string): Set<string> {
    const text = readingFor({ by: 'spring' }, () => this.getProperty(key))?.replace(/\s/g, '');
    return validated(text ? text.split(',') : []);
  }
}

/**
 * Searches the system properties, and then the environment variables.
 * @java org.springframework.core.env
 */
export class StandardEnvironment extends AbstractEnvironment {
  static readonly SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME: string = 'systemProperties';
  static readonly SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME: string = 'systemEnvironment';

  protected override customizePropertySources(sources: MutablePropertySources): void {
    sources.addLast(new PropertiesPropertySource('systemProperties', this.getSystemProperties()));
    sources.addLast(new SystemEnvironmentPropertySource('systemEnvironment', this.getSystemEnvironment()));
  }
}

function validated(profiles: string[]): Set<string> {
  const wrong = profiles.flat().find((profile) => profile.trim() === '' || profile.startsWith('!'));
  if (wrong === undefined) return new Set(profiles.flat());
  throw new IllegalArgumentException(
    `"${wrong}" cannot be a profile: a profile name must not be blank or start with !.`,
  );
}
