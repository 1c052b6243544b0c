import type { ConversionService } from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import { IllegalStateException, isClassLike, type ClassLike } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { DefaultConversionService } from '../conversion/default-conversion-service.ts';
import { DEFAULT_SYNTAX, FAIL, KEEP, replacePlaceholders, type PlaceholderSyntax, type Where } from './placeholders.ts';
import { leavesOf, type PropertySources } from './property-sources.ts';
import { PropertyTrace } from './property-trace.ts';

/**
 * Gives properties by key, with the placeholders in their values replaced.
 * @java org.springframework.core.env
 */
export interface PropertyResolver {
  containsProperty(key: string): boolean;
  getProperty(key: string): string | null;
  getProperty(key: string, defaultValue: string): string;
  getProperty<T>(key: string, targetType: ClassLike<T>): T | null;
  getProperty<T>(key: string, targetType: ClassLike<T>, defaultValue: T): T;
  getRequiredProperty(key: string): string;
  getRequiredProperty<T>(key: string, targetType: ClassLike<T>): T;
  /** A placeholder with no value stays as it is. */
  resolvePlaceholders(text: string): string;
  resolveRequiredPlaceholders(text: string): string;
}

/** @java org.springframework.core.env */
export class MissingRequiredPropertiesException extends IllegalStateException {
  constructor(private readonly keys: string[]) {
    super(`These properties are required, and have no value: ${keys.join(', ')}.`);
  }

  getMissingRequiredProperties(): Set<string> {
    return new Set(this.keys);
  }
}

/**
 * Looks through property sources in order.
 * @java org.springframework.core.env
 */
export class PropertySourcesPropertyResolver implements PropertyResolver {
  /** @internal */
  readonly trace: PropertyTrace = new PropertyTrace();
  readonly #sources: PropertySources;
  readonly #syntax: PlaceholderSyntax = { ...DEFAULT_SYNTAX };
  readonly #required = new Set<string>();
  #conversionService?: ConversionService;
  #forgivesNested = false;

  constructor(propertySources: PropertySources) {
    this.#sources = propertySources;
  }

  containsProperty(key: string): boolean {
    const isThere = this.#sources.stream().some((source) => source.containsProperty(key));
    if (isThere && tracer) {
      const from = leavesOf(this.#sources).find((each) => each.containsProperty(key));
      this.trace.read(key, from?.getProperty(key), from);
    }
    return isThere;
  }

  getProperty(key: string): string | null;
  getProperty(key: string, defaultValue: string): string;
  getProperty<T>(key: string, targetType: ClassLike<T>): T | null;
  getProperty<T>(key: string, targetType: ClassLike<T>, defaultValue: T): T;
  getProperty(key: string, typeOrDefault?: string | ClassLike, defaultValue?: unknown): unknown {
    const value = this.#find(key);
    if (!isClassLike(typeOrDefault)) return value === null ? (typeOrDefault ?? null) : javaString(value);
    return this.getConversionService().convert(value, typeOrDefault) ?? defaultValue ?? null;
  }

  getRequiredProperty(key: string): string;
  getRequiredProperty<T>(key: string, targetType: ClassLike<T>): T;
  getRequiredProperty(key: string, targetType?: ClassLike): unknown {
    const value = targetType ? this.getProperty(key, targetType) : this.getProperty(key);
    if (value === null) throw new IllegalStateException(`The property '${key}' is required, and has no value.`);
    return value;
  }

  resolvePlaceholders(text: string): string {
    return replacePlaceholders(text, this.#sources, { syntax: this.#syntax, unresolved: KEEP, trace: this.trace });
  }

  resolveRequiredPlaceholders(text: string): string {
    return replacePlaceholders(text, this.#sources, { syntax: this.#syntax, unresolved: FAIL, trace: this.trace });
  }

  /** @internal For a text whose place is known, so that the trace and a failure can point at it. */
  resolveAt(text: string, where: Where, required: boolean = true): string {
    return replacePlaceholders(text, this.#sources, {
      syntax: this.#syntax,
      unresolved: required ? FAIL : KEEP,
      where,
    });
  }

  getConversionService(): ConversionService {
    return (this.#conversionService ??= new DefaultConversionService());
  }
  setConversionService(service: ConversionService): void {
    this.#conversionService = service;
  }
  setPlaceholderPrefix(prefix: string): void {
    this.#syntax.prefix = prefix;
  }
  setPlaceholderSuffix(suffix: string): void {
    this.#syntax.suffix = suffix;
  }
  setValueSeparator(separator: string | null): void {
    this.#syntax.separator = separator;
  }
  setEscapeCharacter(escape: string | null): void {
    this.#syntax.escape = escape;
  }
  setIgnoreUnresolvableNestedPlaceholders(ignore: boolean): void {
    this.#forgivesNested = ignore;
  }
  setRequiredProperties(...keys: string[]): void {
    for (const key of keys) this.#required.add(key);
  }

  validateRequiredProperties(): void {
    const missing = [...this.#required].filter((key) => this.getProperty(key) === null);
    if (missing.length > 0) throw new MissingRequiredPropertiesException(missing);
  }

  #find(key: string): unknown {
    for (const source of this.#sources) {
      const value = source.getProperty(key);
      if (value == null) continue;
      const expanded = typeof value === 'string' ? this.#expand(value) : value;
      if (tracer) {
        const leaves = source.leaves();
        this.trace.read(
          key,
          expanded,
          leaves.length > 1 ? leaves.find((each) => each.containsProperty(key)) : leaves[0],
        );
      }
      return expanded;
    }
    this.trace.read(key, null, undefined);
    return null;
  }

  #expand(value: string): string {
    return this.#forgivesNested ? this.resolvePlaceholders(value) : this.resolveRequiredPlaceholders(value);
  }
}
