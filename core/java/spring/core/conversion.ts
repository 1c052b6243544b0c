// Conversion services and converters.
import { AnnotatedElementUtils, type MethodParameter } from '../../../annotations/index.ts';
import { isCollectionType, SimpleTypeConverter } from '../../../beans/index.ts';
import { ConversionFailedException, type Converter, type GenericConversionService } from '../../../context/index.ts';
import {
  boxedAs,
  BY_NAME,
  ClassLoader,
  COLLECTION,
  declare,
  erasureOf,
  getClass,
  IllegalArgumentException,
  lambda,
  LIST,
  MAP,
  OPTIONAL,
  toJava,
  Type,
  type Class,
  type Field,
  type Members,
} from '../../../lang/index.ts';
import { ResolvableType } from '../../../util/index.ts';
import { byName, declareEach, SPRING, typeOf } from '../members.ts';

const CONVERT = `${SPRING}.core.convert`;
const CONVERTER = `${CONVERT}.converter.Converter`;

const builtIn = (name: string): Class => ClassLoader.builtIn.resolve(name);

/** A type as converters are told it. */
export class TypeDescriptor {
  constructor(readonly type: Type) {}

  static of(type: Type | undefined): TypeDescriptor | null {
    return type && !type.open ? new TypeDescriptor(type) : null;
  }

  toString(): string {
    const { raw, args, array } = this.type;
    if (array) return `${new TypeDescriptor(args[0])}[]`;
    return (
      raw.getName() + (args.length > 0 ? `<${args.map((each) => TypeDescriptor.of(each) ?? '?').join(', ')}>` : '')
    );
  }
}

export function annotationAt({ places = [] }: Type, type: Class): unknown {
  return places.map((each) => AnnotatedElementUtils.getMergedAnnotation(each, type as never)).find(Boolean);
}

const generic = (raw: Class, ...args: (TypeDescriptor | null)[]): TypeDescriptor =>
  new TypeDescriptor(
    new Type(
      raw,
      args.map((each) => each?.type ?? Type.wildcard()),
    ),
  );

const argumentOf = (supertype: string, index: number) => (self: TypeDescriptor) =>
  TypeDescriptor.of(self.type.as(builtIn(supertype))?.args[index]);

declare(
  `class ${CONVERT}.TypeDescriptor`,
  {
    'static TypeDescriptor valueOf(Class<?> type)': (type: Class) => new TypeDescriptor(typeOf(type)),
    'static TypeDescriptor forObject(Object source)': (source: unknown) =>
      source === null ? null : new TypeDescriptor(typeOf(getClass(source))),
    'static TypeDescriptor collection(Class<?> collectionType, TypeDescriptor elementType)': generic,
    'static TypeDescriptor map(Class<?> mapType, TypeDescriptor keyType, TypeDescriptor valueType)': generic,
    'static TypeDescriptor array(TypeDescriptor elementType)': ({ type }: TypeDescriptor) =>
      new TypeDescriptor(new Type(builtIn(LIST), [type], false, true)),
    'new(Field field)': (field: Field) => new TypeDescriptor(field.getGenericType().at([field])),
    'new(MethodParameter parameter)': ({ parameter }: MethodParameter) =>
      new TypeDescriptor(parameter.getGenericType().at([parameter])),
    'Annotation[] getAnnotations()': ({ type }: TypeDescriptor) =>
      type.places?.flatMap((each) => each.getAnnotations()) ?? [],
    '<T extends Annotation> T getAnnotation(Class<T> type)': (self: TypeDescriptor, type: Class) =>
      annotationAt(self.type, type),
    'boolean hasAnnotation(Class<? extends Annotation> type)': (self: TypeDescriptor, type: Class) =>
      !!annotationAt(self.type, type),
    'ResolvableType getResolvableType()': ({ type }: TypeDescriptor) => new ResolvableType(type),
    'Class<?> getType()': ({ type }: TypeDescriptor) => erasureOf(type),
    'Class<?> getObjectType()': ({ type }: TypeDescriptor) => erasureOf(type).boxed(),
    'String getName()': ({ type }: TypeDescriptor) => erasureOf(type).getName(),
    'boolean isPrimitive()': ({ type }: TypeDescriptor) => type.raw.isPrimitive(),
    'boolean isArray()': ({ type }: TypeDescriptor) => type.array,
    'boolean isCollection()': ({ type }: TypeDescriptor) => builtIn(COLLECTION).isAssignableFrom(erasureOf(type)),
    'boolean isMap()': ({ type }: TypeDescriptor) => builtIn(MAP).isAssignableFrom(type.raw),
    'boolean isAssignableTo(TypeDescriptor other)': (self: TypeDescriptor, other: TypeDescriptor) =>
      other.type.isAssignableFrom(self.type, true),
    'TypeDescriptor getElementTypeDescriptor()': argumentOf(COLLECTION, 0),
    'TypeDescriptor getMapKeyTypeDescriptor()': argumentOf(MAP, 0),
    'TypeDescriptor getMapValueTypeDescriptor()': argumentOf(MAP, 1),
  },
  { runtime: TypeDescriptor, toJava: (type: Type) => new TypeDescriptor(type) },
);

const isContainer = (type: Type): boolean => isCollectionType(type.raw) || builtIn(MAP).isAssignableFrom(type.raw);
const isOptional = (type: Type): boolean => type.raw.getName() === OPTIONAL;

/** The container's service converts one value, so the elements of a collection are converted afterwards. */
export function convert(service: GenericConversionService, value: unknown, target: Type, source?: Type): unknown {
  if (isOptional(target) && !target.raw.isInstance(value))
    return toJava(convert(service, value, target.arg(0)) ?? undefined, target);
  if (value === null) {
    if (!target.raw.isPrimitive()) return (source && service.registeredFor(source, target)?.ofNull) ?? null;
    throw new ConversionFailedException(
      `null is no ${target}.`,
      new IllegalArgumentException('A primitive needs a value.'),
    );
  }
  const from = source?.places ? source : getClass(value).type;
  const converted = service.convertTo(value, from, target);
  if (!isContainer(target) || target.args.length === 0 || service.registeredFor(from, target))
    return boxedAs(toJava(converted, target), target.raw);
  const each = (element: unknown, at: number = 0): unknown => convert(service, element, target.arg(at));
  if (converted instanceof Map) return new Map([...converted].map(([key, element]) => [each(key), each(element, 1)]));
  const elements = [...(converted as Iterable<unknown>)].map((element) => each(element));
  return toJava(new SimpleTypeConverter().convert(elements, target), target);
}

function canConvert(service: GenericConversionService, source: Type | undefined, target: Type): boolean {
  if (!source || source.open || target.open || service.registeredFor(source, target)) return true;
  if (isOptional(target)) return canConvert(service, source, target.arg(0));
  if (!service.conversion(source, target)) return false;
  const element = (type: Type): Type => (isContainer(type) ? (type.args.at(-1) ?? Type.wildcard()) : type);
  return !(isContainer(source) || isContainer(target)) || canConvert(service, element(source), element(target));
}

type Service = GenericConversionService;

const CONVERSIONS: Members = {
  'boolean canConvert(Class<?> sourceType, Class<?> targetType)': (self: Service, from: Class | null, to: Class) =>
    canConvert(self, from ? typeOf(from) : undefined, typeOf(to)),
  'boolean canConvert(TypeDescriptor sourceType, TypeDescriptor targetType)': (
    self: Service,
    from: TypeDescriptor | null,
    to: TypeDescriptor,
  ) => canConvert(self, from?.type, to.type),
  '<T> T convert(Object source, Class<T> targetType)': (self: Service, source: unknown, type: Class) =>
    convert(self, source, typeOf(type)),
  'Object convert(Object source, TypeDescriptor targetType)': (self: Service, source: unknown, to: TypeDescriptor) =>
    convert(self, source, to.type),
  'Object convert(Object source, TypeDescriptor sourceType, TypeDescriptor targetType)': (
    self: Service,
    source: unknown,
    from: TypeDescriptor | null,
    to: TypeDescriptor,
  ) => convert(self, source, to.type, from?.type),
};

const REGISTRY = byName(
  'void addConverter(Converter<?, ?> converter)',
  'void addConverter(GenericConverter converter)',
  '<S, T> void addConverter(Class<S> sourceType, Class<T> targetType, Converter<? super S, ? extends T> converter)',
  'void addConverterFactory(ConverterFactory<?, ?> factory)',
);

declare(`interface ${CONVERT}.ConversionService`, CONVERSIONS);
declare(`interface ${CONVERT}.converter.ConverterRegistry`, REGISTRY);
declare(`interface ${CONVERT}.support.ConfigurableConversionService extends ConversionService, ConverterRegistry`);
declare(`class ${CONVERT}.support.GenericConversionService implements ConfigurableConversionService`, {
  ...CONVERSIONS,
  ...REGISTRY,
});

declare(`interface ${CONVERTER}<S, T>`, {
  'default <U> Converter<S, U> andThen(Converter<? super T, ? extends U> after)': (self: Converter, after: Converter) =>
    lambda(CONVERTER, (source: unknown) => {
      const first = self.convert(source);
      return first === null ? null : after.convert(first);
    }),
});

declare(`interface ${CONVERTER}Factory<S, R>`, {
  '<T extends R> Converter<S, T> getConverter(Class<T> targetType)': BY_NAME,
});

class ConvertiblePair {
  constructor(
    private readonly source: Class,
    private readonly target: Class,
  ) {}

  getSourceType(): Class {
    return this.source;
  }

  getTargetType(): Class {
    return this.target;
  }
}

declare(
  `interface ${CONVERT}.converter.GenericConverter`,
  byName(
    'Set<ConvertiblePair> getConvertibleTypes()',
    'Object convert(Object source, TypeDescriptor sourceType, TypeDescriptor targetType)',
  ),
);
declare(
  `final class ${CONVERT}.converter.GenericConverter$ConvertiblePair`,
  byName('new(Class<?> sourceType, Class<?> targetType)', 'Class<?> getSourceType()', 'Class<?> getTargetType()'),
  { runtime: ConvertiblePair },
);

declareEach([`interface ${SPRING}.beans.TypeConverter`, `class ${SPRING}.beans.SimpleTypeConverter`], {
  '<T> T convertIfNecessary(Object value, Class<T> requiredType)': (
    self: SimpleTypeConverter,
    value: unknown,
    type: Class,
  ) => boxedAs(toJava(self.convert(value, typeOf(type)), typeOf(type)), type),
});
