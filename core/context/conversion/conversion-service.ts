import { TypeMismatchException, type ConversionService } from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import {
  arrayOf,
  ClassLoader,
  classOf,
  getClass,
  hollowInstance,
  IllegalArgumentException,
  isClassLike,
  isHollowObject,
  LIST,
  NestedRuntimeException,
  toClass,
  toJava,
  type Class,
  type ClassLike,
  type Type,
} from '../../lang/index.ts';

/**
 * Converts values of one type to another.
 * @java org.springframework.core.convert.converter
 */
export interface Converter<S = unknown, T = unknown> {
  convert(source: S): T | null;
}

/**
 * Makes a converter for each subtype of one type.
 * @java org.springframework.core.convert.converter
 */
export interface ConverterFactory<S = unknown, R = unknown> {
  getConverter(targetType: Class<R>): Converter<S, R>;
}

/** @java org.springframework.core.convert.converter */
export interface ConverterRegistry {
  addConverter(converter: Converter): void;
  addConverter<S, T>(
    sourceType: ClassLike<S>,
    targetType: ClassLike<T>,
    converter: Converter | ((source: S) => T),
  ): void;
  addConverterFactory(factory: ConverterFactory): void;
  removeConvertible(sourceType: ClassLike, targetType: ClassLike): void;
}

/** @java org.springframework.core.convert */
export class ConversionException extends NestedRuntimeException {
  /** @internal */
  attempt?: [source: Type, target: Type, value: unknown];
}

/** @java org.springframework.core.convert */
export class ConversionFailedException extends ConversionException {}

/** @java org.springframework.core.convert */
export class ConverterNotFoundException extends ConversionException {}

const CONDITIONAL = 'org.springframework.core.convert.converter.ConditionalConverter';

export type Conversion = (value: unknown, target: Class) => unknown;

export interface Registered {
  source: Class;
  target: Class;
  /** A factory serves the subtypes of its target too. */
  servesSubtypes?: boolean;
  /** What it makes of null, if not null. */
  ofNull?: unknown;
  matches?(source: Type, target: Type): boolean;
  convert(value: unknown, source: Type, target: Type): unknown;
}

/** Only Java has it. With `matches` it is a conditional one, as a plain converter may be too. */
interface GenericConverter {
  getConvertibleTypes(): Iterable<{ getSourceType(): Class; getTargetType(): Class }> | null;
  matches?(source: Type, target: Type): boolean;
  convert(source: unknown, sourceType: Type, targetType: Type): unknown;
}

/**
 * Converts with the converters that it is given, and with no others.
 * @java org.springframework.core.convert.support
 */
export class GenericConversionService implements ConversionService, ConverterRegistry {
  /** @internal The latest first. */
  registered: Registered[] = [];

  addConverter(converter: Converter): void;
  addConverter<S, T>(
    sourceType: ClassLike<S>,
    targetType: ClassLike<T>,
    converter: Converter | ((source: S) => T),
  ): void;
  addConverter(
    first: Converter | ClassLike,
    targetType?: ClassLike,
    third?: Converter | ((source: never) => unknown),
  ): void {
    if ('getConvertibleTypes' in first) return this.#addGeneric(first as unknown as GenericConverter);
    const converter = third ?? (first as Converter);
    const [source, target] =
      isClassLike(first) && targetType ? [toClass(first), toClass(targetType)] : typesOf(first, classOf<Converter>());
    this.#add(converter, source, target, (value, _from, { raw }) => {
      if (isHollowObject(converter)) return hollowInstance(raw);
      return typeof converter === 'function' ? converter(value as never) : converter.convert(value);
    });
  }

  #addGeneric(converter: GenericConverter): void {
    const convert: Registered['convert'] = (...args) => converter.convert(...args);
    const pairs = converter.getConvertibleTypes();
    if (!pairs) this.#add(converter, toClass(Object), toClass(Object), convert, true);
    for (const pair of pairs ?? []) this.#add(converter, pair.getSourceType(), pair.getTargetType(), convert);
  }

  addConverterFactory(factory: ConverterFactory): void {
    const [source, target] = typesOf(factory, classOf<ConverterFactory>());
    const convert: Registered['convert'] = (value, _from, { raw }) =>
      isHollowObject(factory) ? hollowInstance(raw) : factory.getConverter(raw.boxed()).convert(value);
    this.#add(factory, source, target, convert, true);
  }

  #add(owner: object, source: Class, target: Class, convert: Registered['convert'], servesSubtypes?: boolean): void {
    const isConditional = ClassLoader.builtIn.find(CONDITIONAL)?.isInstance(owner) && !isHollowObject(owner);
    const matches = isConditional
      ? (from: Type, to: Type) => (owner as GenericConverter).matches!(from, to)
      : undefined;
    this.registered.unshift({ source, target, servesSubtypes, matches, convert });
  }

  removeConvertible(sourceType: ClassLike, targetType: ClassLike): void {
    this.registered = this.registered.filter(
      ({ source, target }) => source !== toClass(sourceType) || target !== toClass(targetType),
    );
  }

  canConvert(sourceType: ClassLike | null, targetType: ClassLike): boolean {
    return sourceType === null || this.conversion(toClass(sourceType).type, toClass(targetType).type) !== null;
  }

  convert<T>(source: unknown, targetType: ClassLike<T>): T | null {
    if (source == null) return null;
    const target = toClass(targetType);
    const { componentType } = target;
    if (componentType && !target.isInstance(source)) {
      const elements = this.convert(source, target.loader.resolve(LIST)) as unknown[];
      return arrayOf(
        componentType,
        elements.map((each) => toJava(this.convert(each, componentType), componentType.type)),
      ) as T;
    }
    return this.convertTo(source, getClass(source).type, target.type) as T | null;
  }

  /** @internal */
  convertTo(value: unknown, source: Type, target: Type): unknown {
    const conversion = this.conversion(source, target);
    if (conversion) return conversion(value);
    const failure = new ConverterNotFoundException(`No converter is registered from ${source} to ${target}.`);
    failure.attempt = [source, target, value];
    throw failure;
  }

  /** @internal */
  conversion(source: Type, target: Type): ((value: unknown) => unknown) | null {
    const found = this.registeredFor(source, target);
    const builtIn = !found && this.builtInConversion(source.raw, target.raw);
    if (builtIn === null) return null;
    return (value) => {
      try {
        return (builtIn ? builtIn(value, target.raw) : found!.convert(value, source, target)) ?? null;
      } catch (error) {
        const cause = error instanceof TypeMismatchException ? (error.cause ?? error) : error;
        const message = `"${javaString(value)}" could not be converted from ${source} to ${target}.`;
        const failure = new ConversionFailedException(message, cause);
        failure.attempt = [source, target, value];
        throw failure;
      }
    };
  }

  /** @internal What is tried when no converter was registered for the pair. */
  builtInConversion(source: Class, target: Class): Conversion | null {
    return target.isAssignableFrom(source) ? (value) => value : null;
  }

  /** @internal */
  registeredFor(source: Type, target: Type): Registered | undefined {
    const serves = (each: Registered): boolean =>
      (each.servesSubtypes ? each.target.isAssignableFrom(target.raw) : each.target.isSameAs(target.raw)) &&
      each.matches?.(source, target) !== false;
    for (const type of source.raw.boxed().supertypes()) {
      const found = this.registered.find((each) => each.source.boxed() === type && serves(each));
      if (found) return found;
    }
    return undefined;
  }
}

function typesOf(converter: object, kind: Class): [source: Class, target: Class] {
  const type = getClass(converter).type.as(kind);
  if (type && type.args.length === 2) return [type.arg(0).raw, type.arg(1).raw];
  const name = getClass(converter).getSimpleName();
  throw new IllegalArgumentException(
    `${name} does not say what it converts. Declare it as implements ${kind.getSimpleName()}<Source, Target>.`,
  );
}
