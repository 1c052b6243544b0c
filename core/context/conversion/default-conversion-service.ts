import {
  isCollectionType,
  isSimpleType,
  readsText,
  SimpleTypeConverter,
  type ConversionService,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import {
  CHARACTER,
  ClassLoader,
  classOf,
  hollowInstance,
  IllegalArgumentException,
  IllegalStateException,
  isHollowObject,
  LIST,
  NUMBER,
  OBJECT,
  STRING,
  type Class,
  type ClassLike,
  type Executable,
} from '../../lang/index.ts';
import {
  GenericConversionService,
  type Conversion,
  type Converter,
  type ConverterFactory,
} from './conversion-service.ts';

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
