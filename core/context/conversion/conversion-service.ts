import {
  isCollectionType,
  isSimpleType,
  readsText,
  SimpleTypeConverter,
  TypeMismatchException,
  type ConversionService,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import {
  arrayOf,
  CHARACTER,
  ClassLoader,
  classOf,
  getClass,
  hollowInstance,
  IllegalArgumentException,
  IllegalStateException,
  isClassLike,
  isHollowObject,
  LIST,
  NestedRuntimeException,
  NUMBER,
  OBJECT,
  STRING,
  toClass,
  toJava,
  type Class,
  type ClassLike,
  type Executable,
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

type Conversion = (value: unknown, target: Class) => unknown;

export interface Registered {
  source: Class;
  target: Class;
  /** A factory serves the subtypes of its target too. */
  servesSubtypes?: boolean;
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

/** One for each run, because a program may add converters to it. */
const sharedServices = new WeakMap<ClassLoader, ConversionService>();

/**
 * Also converts between text, numbers, booleans, enums and lists, and through a constructor or a static `valueOf`.
 * @java org.springframework.core.convert.support
 */
export class DefaultConversionService extends GenericConversionService {
  readonly #defaults = new SimpleTypeConverter();

  static getSharedInstance(): ConversionService {
    if (!sharedServices.has(ClassLoader.current))
      sharedServices.set(ClassLoader.current, new DefaultConversionService());
    return sharedServices.get(ClassLoader.current)!;
  }

  /** @internal */
  override builtInConversion(source: Class, target: Class): Conversion | null {
    if (source.componentType && !source.isSameAs(target) && target.getName() !== OBJECT)
      source = source.loader.resolve(LIST);
    if (target.getName() === OBJECT || target.boxed() === source.boxed()) return (value) => value;
    if (target.getName() === STRING && isSimpleType(source)) return javaString;
    if (target.getName() === STRING && isCollectionType(source)) {
      return (values) => [...(values as Iterable<unknown>)].map(javaString).join(',');
    }
    if (isCollectionType(target)) return (value) => this.#defaults.convert(splitText(value), target.type);
    if (target.isEnum() || source.isEnum())
      return enumConversion(source, target) ?? super.builtInConversion(source, target);
    if (source.boxed().getName() === CHARACTER && isNumber(target))
      return (value) => this.#defaults.convert(String(value).charCodeAt(0), target.type);
    if (isNumber(source) && target.boxed().getName() === CHARACTER)
      return (value) => String.fromCharCode(Number(value));
    if ((isSimpleType(source) && isSimpleType(target)) || (source.getName() === STRING && readsText(target)))
      return (value) => this.#defaults.convert(value, target.type);
    const direct =
      super.builtInConversion(source, target) ?? byConvention(source, target) ?? this.#byFinder(source, target);
    if (direct || !isCollectionType(source)) return direct;
    return (values) => this.convert([...(values as Iterable<unknown>)][0], target);
  }

  /** From an id to its entity, by `static Shelf findShelf(Long id)`. */
  #byFinder(source: Class, target: Class): Conversion | null {
    const finder = target.methodsNamed(`find${target.getSimpleName()}`).find((each) => each.isStatic());
    const [id, more] = finder?.getParameterTypes() ?? [];
    if (!id || more || !this.canConvert(source, id)) return null;
    return (value) => {
      if (target.descriptor.origin === 'java' && !target.descriptor.modifiers?.includes('public'))
        throw new IllegalStateException(`${target.getSimpleName()} is not public, so its finder cannot be called.`);
      return finder!.invoke(null, this.convert(value, id));
    };
  }
}

function isNumber(type: Class): boolean {
  return type.loader.resolve(NUMBER).isAssignableFrom(type);
}

/** By the constant's name, or by its ordinal. */
function enumConversion(source: Class, target: Class): Conversion | null {
  if (isNumber(target)) return (value) => source.getEnumConstants().indexOf(value);
  if (!target.isEnum() || (source.getName() !== STRING && !isNumber(source))) return null;
  return (value) => {
    if (typeof value === 'string' && (value === '' || target.isInstance(value as unknown))) return value || null;
    const constant =
      typeof value === 'string' ? target.enumConstant(value.trim()) : target.getEnumConstants()[Number(value)];
    if (constant === undefined)
      throw new IllegalArgumentException(`${target.getSimpleName()} has no constant ${value}.`);
    return constant;
  };
}

function splitText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value === '' ? [] : value.split(',').map((part) => part.trim());
}

/** By `source.toTarget()`, a static `valueOf`, `of` or `from`, or a constructor. Text comes only from what text can make. */
function byConvention(source: Class, target: Class): Conversion | null {
  if (target.getName() === STRING) return readsText(source) || byConvention(target, source) ? javaString : null;
  const takesIt = (each: Executable): boolean =>
    each.isPublic() && each.getParameterCount() === 1 && each.getParameterTypes()[0].boxed() === source.boxed();
  const own = source
    .methodsNamed(`to${target.getSimpleName()}`)
    .find((each) => each.isPublic() && each.getParameterCount() === 0);
  const factory = ['valueOf', 'of', 'from']
    .flatMap((name) => target.methodsNamed(name))
    .find((each) => each.isStatic() && takesIt(each));
  const constructor =
    target.descriptor.origin === 'built-in' || target.isAbstract()
      ? undefined
      : target.getDeclaredConstructors().find(takesIt);
  if (!(own ?? factory ?? constructor)) return null;
  if (target.isHollow()) return () => hollowInstance(target);
  return (value) => (own ? own.invoke(value) : factory ? factory.invoke(null, value) : constructor!.newInstance(value));
}

function typesOf(converter: object, kind: Class): [source: Class, target: Class] {
  const type = getClass(converter).type.as(kind);
  if (type && type.args.length === 2) return [type.arg(0).raw, type.arg(1).raw];
  const name = getClass(converter).getSimpleName();
  throw new IllegalArgumentException(
    `${name} does not say what it converts. Declare it as implements ${kind.getSimpleName()}<Source, Target>.`,
  );
}

/** A converter that cannot be seen may take any text to any of the user's types. */
class UnseenConversionService extends DefaultConversionService {
  override builtInConversion(source: Class, target: Class): Conversion | null {
    const known = super.builtInConversion(source, target);
    return known ?? (source.getName() === STRING && target.isHollow() ? () => hollowInstance(target) : null);
  }
}

/**
 * Makes a conversion service with your converters. A context uses the bean that is named `conversionService`.
 * @java org.springframework.context.support
 */
export class ConversionServiceFactoryBean implements FactoryBean<ConversionService>, InitializingBean {
  #converters: object[] = [];
  #service: GenericConversionService | null = null;

  setConverters(converters: Set<unknown>): void {
    this.#converters = [...converters] as object[];
  }

  afterPropertiesSet(): void {
    const isSeen = (each: object): boolean =>
      !isHollowObject(each) || classOf<Converter>().isInstance(each) || classOf<ConverterFactory>().isInstance(each);
    this.#service = this.#converters.every(isSeen) ? this.createService() : new UnseenConversionService();
    for (const each of this.#converters.filter(isSeen)) {
      if (classOf<ConverterFactory>().isInstance(each)) this.#service.addConverterFactory(each);
      else this.#service.addConverter(each as Converter);
    }
  }

  /** @internal */
  createService(): GenericConversionService {
    return new DefaultConversionService();
  }

  getObject(): ConversionService | null {
    return this.#service;
  }

  getObjectType(): ClassLike {
    return GenericConversionService;
  }

  isSingleton(): boolean {
    return true;
  }
}
