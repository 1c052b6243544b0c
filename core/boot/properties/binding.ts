// One binding of a prefix to a type. It walks the type, and looks for the key of each part.
import {
  ConversionNotSupportedException,
  isCollectionType,
  SimpleTypeConverter,
  type ConversionService,
} from '../../beans/index.ts';
import {
  ConversionFailedException,
  ConverterNotFoundException,
  readingFor,
  type ConfigurableEnvironment,
  type Reader,
} from '../../context/index.ts';
import { javaString } from '../../jdk/index.ts';
import {
  getClass,
  IllegalArgumentException,
  MAP,
  OBJECT,
  unknownObject,
  type AnnotatedElement,
  type Type,
} from '../../lang/index.ts';
import { ApplicationConversionService } from '../convert/conversion-service.ts';
import { amountParser, Delimiter } from '../convert/units.ts';
import { unfilledPartOf } from '../reading.ts';
import { bindCollection, bindMap, collectionOf } from './aggregates.ts';
import { bindObject } from './data-objects.ts';
import { BindException, UnboundConfigurationPropertiesException } from './exceptions.ts';
import { Keys, plainSources, type Key } from './keys.ts';
import type { ConfigurationPropertyName } from './names.ts';

/** What a value is wanted for. */
export interface Target {
  type: Type;
  /** The value that is there already, which is filled or merged with. */
  existing?: () => unknown;
  /** Where an annotation may say more about it. */
  places?: readonly AnnotatedElement[];
  /** The field, setter or parameter, for the trace. */
  member?: Pick<Reader, 'label' | 'source'>;
}

export interface BindingOptions {
  reader?: Reader;
  /** They are asked before Spring Boot's own. */
  services?: readonly ConversionService[];
  /** A context's, which knows resources and property editors. */
  converter?: SimpleTypeConverter;
  /** With it, a failure is handed over and the property is passed by. */
  forgive?: (failure: BindException) => void;
  /** The class does not run, so a value may be filled in later, and a member may be unseen. */
  isOnlyRead?: boolean;
}

export const OPTIONAL = 'java.util.Optional';

export class Binding {
  readonly used = new Set<Key>();
  /** Keys that have a getter and no setter, in a class that does not run. */
  readonly unsettable = new Set<Key>();
  readonly all: readonly Keys[];
  #member: Target['member'];

  constructor(
    private readonly environment: ConfigurableEnvironment,
    readonly options: BindingOptions = {},
  ) {
    this.all = plainSources(environment.getPropertySources()).map((source) => Keys.of(source));
  }

  /** Null if no key is set for it. An element of a list takes all of its keys from one source, which is `sources`. */
  bind(name: ConfigurationPropertyName, target: Target, sources: readonly Keys[] = this.all): unknown {
    const key = name.elements.length > 0 ? firstKey(name, sources) : undefined;
    if (!key && !sources.some((each) => each.under(name).length > 0)) return null;
    const outer = this.#member;
    this.#member = target.member ?? outer;
    try {
      return this.guarded(name, target, key, () => this.#bind(name, target, sources, key));
    } finally {
      this.#member = outer;
    }
  }

  guarded(name: ConfigurationPropertyName, { type }: Target, key: Key | undefined, action: () => unknown): unknown {
    try {
      return action() ?? null;
    } catch (error) {
      const culprit = error instanceof UnboundConfigurationPropertiesException ? error.keys[0] : key;
      const failure = error instanceof BindException ? error : new BindException(name, type, culprit, error);
      if (!this.options.forgive) throw failure;
      this.options.forgive(failure);
      return null;
    }
  }

  #bind(name: ConfigurationPropertyName, target: Target, sources: readonly Keys[], key: Key | undefined): unknown {
    const { raw, values } = target.type;
    if (raw.isStandIn()) return this.takeAll(name, sources);
    if (values || raw.supertypes().has(raw.loader.resolve(MAP))) return bindMap(this, name, target, sources, key);
    if (isCollectionType(raw)) return bindCollection(this, name, target, sources);
    if (raw.getName() === OPTIONAL)
      return this.#bind(name, { ...target, type: target.type.arg(0), existing: undefined }, sources, key);
    if (!key) return bindObject(this, name, target, sources);
    try {
      return this.convert(this.read(key), target);
    } catch (error) {
      const object = error instanceof ConverterNotFoundException ? bindObject(this, name, target, sources) : null;
      if (object === null) throw error;
      return object;
    }
  }

  /** For a class whose members are unseen: any key may be meant for it. */
  takeAll(name: ConfigurationPropertyName, sources: readonly Keys[]): unknown {
    for (const keys of sources) for (const key of [keys.find(name) ?? [], keys.under(name)].flat()) this.read(key);
    return unknownObject();
  }

  /** A placeholder that has no value stays as it is. */
  read(key: Key): unknown {
    this.used.add(key);
    return readingFor({ by: 'binding', ...this.options.reader, ...this.#member }, () => {
      const raw = key.source.getProperty(key.written);
      const value = typeof raw === 'string' ? this.environment.resolvePlaceholders(raw) : raw;
      this.environment.trace?.read(key.written, value, key.source);
      return value;
    });
  }

  convert(value: unknown, target: Target): unknown {
    const { type, places } = target;
    if (value == null || (type.raw.getName() === OBJECT && !type.script)) return value ?? null;
    if (this.options.isOnlyRead && (type.raw.isStandIn() || unfilledPartOf(javaString(value)))) return unknownObject();
    if (isCollectionType(type.raw)) {
      const element = { type: type.arg(0), places };
      return collectionOf(
        target,
        elementsOf(value, places).map((each) => this.convert(each, element)),
      );
    }
    const converts = (service: ConversionService): boolean => service.canConvert(getClass(value), type.raw);
    const own = this.options.services?.find(converts);
    if (own) return own.convert(value, type.raw);
    const usual = ApplicationConversionService.getSharedInstance();
    const parser = type.raw.isInstance(value) ? undefined : amountParser(type.raw, places);
    if (value === '' && type.raw.isPrimitive()) {
      const cause = new IllegalArgumentException(`It is empty, and a primitive ${type} needs a value.`);
      throw new ConversionFailedException(cause.message, cause);
    }
    if (!parser && !type.script && converts(usual)) return usual.convert(value, type.raw);
    try {
      if (parser) return parser(javaString(value));
      return (this.options.converter ?? new SimpleTypeConverter()).convert(value, type);
    } catch (error) {
      if (!(error instanceof ConversionNotSupportedException))
        throw new ConversionFailedException(`"${javaString(value)}" could not be converted to ${type}.`, error);
      // A library may bring a converter for it.
      if (this.options.isOnlyRead) return unknownObject();
      throw new ConverterNotFoundException(`No converter goes from ${getClass(value).getSimpleName()} to ${type}.`);
    }
  }
}

export function firstKey(name: ConfigurationPropertyName, sources: readonly Keys[]): Key | undefined {
  for (const keys of sources) {
    const key = keys.find(name);
    if (key) return key;
  }
  return undefined;
}

function elementsOf(value: unknown, places: readonly AnnotatedElement[] = []): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)];
  if (typeof value !== 'string') return [value];
  const delimiter = places.map((each) => each.getAnnotation(Delimiter)).find(Boolean)?.value ?? ',';
  return value === '' ? [] : (delimiter ? value.split(delimiter) : [value]).map((each) => each.trim());
}
