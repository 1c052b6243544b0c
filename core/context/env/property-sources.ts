import type { Properties } from '../../jdk/index.ts';
import { getClass, IllegalArgumentException, type int, type SourceRange } from '../../lang/index.ts';
import { DefaultResourceLoader } from '../resources/loaders.ts';
import { loadProperties, type Resource } from '../resources/resource.ts';

/**
 * A named set of properties, such as one file or the system properties.
 * @java org.springframework.core.env
 */
export abstract class PropertySource<T = unknown> {
  /** @internal The source that this is a view of, and that need not be searched after it. */
  declare readonly standsFor?: PropertySource;

  constructor(
    protected readonly name: string,
    protected readonly source: T = {} as T,
  ) {}

  getName(): string {
    return this.name;
  }

  getSource(): T {
    return this.source;
  }

  containsProperty(name: string): boolean {
    return this.getProperty(name) != null;
  }

  abstract getProperty(name: string): unknown;

  /** @internal Where the property was written. */
  originOf(_name: string): SourceRange | undefined {
    return undefined;
  }

  /** @internal The sources that this one is made of, in the order in which they are searched. */
  leaves(): PropertySource[] {
    return [this];
  }

  toString(): string {
    return `${getClass(this).getSimpleName()} {name='${this.name}'}`;
  }
}

/** The sources as they are searched, with no composite among them. */
export function leavesOf(sources: Iterable<PropertySource>): PropertySource[] {
  const leaves = [...sources].flatMap((source) => source.leaves());
  const hidden = new Set(leaves.map(({ standsFor }) => standsFor));
  return leaves.filter((source) => !hidden.has(source));
}

/** @java org.springframework.core.env */
export abstract class EnumerablePropertySource<T = unknown> extends PropertySource<T> {
  abstract getPropertyNames(): string[];
}

/**
 * Properties that are held in a map.
 * @java org.springframework.core.env
 */
export class MapPropertySource extends EnumerablePropertySource<Map<string, unknown>> {
  constructor(name: string, source: Map<string, unknown>) {
    if (!(source instanceof Map)) throw new IllegalArgumentException(`The source '${name}' needs a Map.`);
    super(name, source);
  }

  getProperty(name: string): unknown {
    return this.source.get(name) ?? null;
  }

  getPropertyNames(): string[] {
    return [...this.source.keys()];
  }
}

/** @java org.springframework.core.env */
export class PropertiesPropertySource extends MapPropertySource {
  constructor(name: string, source: Properties) {
    super(name, source);
  }

  /** @internal */
  override originOf(name: string): SourceRange | undefined {
    return (this.source as Properties).sourceOf?.(name);
  }
}

/**
 * Answers `db.url` with `db_url` or `DB_URL` too, as environment variables are named.
 * @java org.springframework.core.env
 */
export class SystemEnvironmentPropertySource extends MapPropertySource {
  override getProperty(name: string): unknown {
    const spellings = [name, name.toUpperCase()].flatMap((each) => [
      each,
      each.replaceAll('.', '_'),
      each.replaceAll('-', '_'),
      each.replace(/[.-]/g, '_'),
    ]);
    return super.getProperty(spellings.find((each) => this.source.has(each)) ?? name);
  }
}

/**
 * The properties of one file.
 * @java org.springframework.core.io.support
 */
export class ResourcePropertySource extends PropertiesPropertySource {
  constructor(location: string);
  constructor(resource: Resource);
  constructor(name: string, location: string);
  constructor(name: string, resource: Resource);
  constructor(first: string | Resource, second?: string | Resource) {
    const given = second ?? first;
    const resource = typeof given === 'string' ? new DefaultResourceLoader().getResource(given) : given;
    super(second === undefined ? resource.getDescription() : String(first), loadProperties(resource));
  }
}

/**
 * Several sources under one name. The first that has a key answers.
 * @java org.springframework.core.env
 */
export class CompositePropertySource extends EnumerablePropertySource<unknown> {
  readonly #sources: PropertySource[] = [];

  constructor(name: string) {
    super(name);
  }

  addPropertySource(source: PropertySource): void {
    this.#sources.push(source);
  }

  addFirstPropertySource(source: PropertySource): void {
    this.#sources.unshift(source);
  }

  getPropertySources(): PropertySource[] {
    return [...this.#sources];
  }

  getProperty(name: string): unknown {
    return this.#sources.find((source) => source.containsProperty(name))?.getProperty(name) ?? null;
  }

  getPropertyNames(): string[] {
    const listed = this.#sources.filter((source) => source instanceof EnumerablePropertySource);
    return [...new Set(listed.flatMap((source) => source.getPropertyNames()))];
  }

  /** @internal */
  override leaves(): PropertySource[] {
    return this.#sources.flatMap((source) => source.leaves());
  }
}

/** @java org.springframework.core.env */
export interface PropertySources extends Iterable<PropertySource> {
  contains(name: string): boolean;
  get(name: string): PropertySource | null;
  stream(): PropertySource[];
}

/**
 * Property sources in the order in which they are searched.
 * @java org.springframework.core.env
 */
export class MutablePropertySources implements PropertySources {
  #sources: PropertySource[];

  constructor(original?: PropertySources) {
    this.#sources = [...(original ?? [])];
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  get(name: string): PropertySource | null {
    return this.#sources.find((source) => source.getName() === name) ?? null;
  }

  addFirst(source: PropertySource): void {
    this.remove(source.getName());
    this.#sources.unshift(source);
  }

  addLast(source: PropertySource): void {
    this.remove(source.getName());
    this.#sources.push(source);
  }

  addBefore(name: string, source: PropertySource): void {
    this.#addBeside(name, source, 0);
  }

  addAfter(name: string, source: PropertySource): void {
    this.#addBeside(name, source, 1);
  }

  replace(name: string, source: PropertySource): void {
    this.#sources[this.#indexOf(name)] = source;
  }

  remove(name: string): PropertySource | null {
    const removed = this.get(name);
    this.#sources = this.#sources.filter((source) => source !== removed);
    return removed;
  }

  precedenceOf(source: PropertySource): int {
    return this.#sources.findIndex((each) => each.getName() === source.getName());
  }

  size(): int {
    return this.#sources.length;
  }

  stream(): PropertySource[] {
    return [...this.#sources];
  }

  forEach(action: (source: PropertySource) => void): void {
    for (const source of this.stream()) action(source);
  }

  [Symbol.iterator](): Iterator<PropertySource> {
    return this.stream()[Symbol.iterator]();
  }

  toString(): string {
    return `[${this.#sources.join(', ')}]`;
  }

  #addBeside(name: string, source: PropertySource, offset: number): void {
    if (name === source.getName())
      throw new IllegalArgumentException(`'${name}' cannot be placed before or after itself.`);
    this.remove(source.getName());
    this.#sources.splice(this.#indexOf(name) + offset, 0, source);
  }

  #indexOf(name: string): number {
    const index = this.#sources.findIndex((source) => source.getName() === name);
    if (index < 0) throw new IllegalArgumentException(`No property source is named '${name}'.`);
    return index;
  }
}
