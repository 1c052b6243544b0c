import type { PropertyEditor } from '../../jdk/index.ts';
import {
  didYouMean,
  erasureOf,
  getClass,
  hollowInstance,
  isClassLike,
  nearestName,
  toClass,
  Type,
  UNKNOWN_CLASS,
  type Class,
  type ClassLike,
  type Fix,
} from '../../lang/index.ts';
import { capitalize } from '../../lang/names.ts';
import { SimpleTypeConverter } from '../conversion/type-converter.ts';
import { MutablePropertyValues, type PropertyValue, type PropertyValues } from '../definition/property-values.ts';
import { BeanProperty, findProperty, propertiesOf, record } from './bean-property.ts';
import {
  InvalidPropertyException,
  MethodInvocationException,
  NotReadablePropertyException,
  NotWritablePropertyException,
  NullValueInNestedPathException,
  PropertyAccessException,
  PropertyBatchUpdateException,
} from './exceptions.ts';
import { isSimplePath, parsePath, type PathStep } from './property-path.ts';

/** A list grows to reach an index, with nulls between. */
const MAX_GAP = 10_000;

interface Typed {
  value: unknown;
  type: Type;
}

/** What Java's binders change about a wrapper. */
export interface WrapperSettings {
  /** Finds properties in another way than by getters and setters. */
  find?(type: Class, name: string): BeanProperty | undefined;
  /** Fills what is missing on the way to a property. */
  grow?(path: string): void;
  /** The converter of a path that has an editor of its own. */
  converterFor?(path: string, type: Type): SimpleTypeConverter | undefined;
}

/**
 * Reads and writes the properties of an object, along paths such as `kit[1].focalLength`.
 * @java org.springframework.beans
 */
export class BeanWrapperImpl {
  readonly #type: Class;
  private readonly bean: unknown;
  /** @internal */
  readonly converter: SimpleTypeConverter;
  /** @internal */
  settings?: WrapperSettings;

  /** Given a class, it wraps a new instance of it. */
  constructor(bean: unknown, converter?: SimpleTypeConverter) {
    this.converter = converter ?? new SimpleTypeConverter();
    this.bean = isClassLike(bean) && !converter ? new (toClass(bean).runtime)() : bean;
    this.#type = getClass(this.bean);
  }

  /** @internal Wraps the value itself, even if it is a class. */
  static around(value: unknown): BeanWrapperImpl {
    return new BeanWrapperImpl(value, new SimpleTypeConverter());
  }

  getWrappedInstance(): unknown {
    return this.bean;
  }

  getWrappedClass(): Class {
    return this.#type;
  }

  isWritableProperty(path: string): boolean {
    return this.placeAt(path)?.isWritable ?? false;
  }

  isReadableProperty(path: string): boolean {
    return this.placeAt(path)?.isReadable ?? false;
  }

  getPropertyType(path: string): Class | null {
    const type = this.placeAt(path)?.type;
    return type ? erasureOf(type) : null;
  }

  /** @internal What is at the end of a path, if it leads anywhere. */
  placeAt(path: string): { type: Type; isReadable: boolean; isWritable: boolean } | undefined {
    const steps = parsePath(path);
    const { name, keys } = steps.pop()!;
    try {
      const holder = this.#follow(steps, path).value;
      const property = holder === null ? undefined : this.#find(getClass(holder), name);
      if (!property) return undefined;
      const type = keys.reduce((outer) => outer.args.at(-1) ?? Type.wildcard(), property.type.at(property.members));
      return { type, isReadable: !!property.reader, isWritable: !!(keys[0] ? property.reader : property.writer) };
    } catch (error) {
      if (error instanceof InvalidPropertyException) return undefined;
      throw error;
    }
  }

  getPropertyValue(path: string): unknown {
    this.settings?.grow?.(path);
    return this.#follow(parsePath(path), path).value;
  }

  registerCustomEditor(type: ClassLike, editor: PropertyEditor): void {
    this.converter.addEditor(toClass(type), () => editor);
  }

  setPropertyValues(values: PropertyValues | Map<string, unknown>): void {
    const failures: PropertyAccessException[] = [];
    for (const property of new MutablePropertyValues(values)) {
      try {
        this.setPropertyValue(property);
      } catch (error) {
        if (!(error instanceof PropertyAccessException)) throw error;
        failures.push(error);
      }
    }
    if (failures.length > 0) throw new PropertyBatchUpdateException(failures);
  }

  setPropertyValue(property: PropertyValue): void;
  setPropertyValue(path: string, value: unknown): void;
  setPropertyValue(path: string | PropertyValue, value?: unknown): void {
    if (typeof path !== 'string') return this.setPropertyValue(path.getName(), path.getValue());
    try {
      if (isSimplePath(path)) this.#set(this.bean, path, path, value, false);
      else this.#setAlong(path, value);
    } catch (error) {
      if (error instanceof PropertyAccessException) error.propertyName = path;
      throw error;
    }
  }

  /** @internal Sets a plain property to a value that is of its type already. */
  setConverted(name: string, value: unknown): void {
    this.#set(this.bean, name, name, value, true);
  }

  #find(type: Class, name: string): BeanProperty | undefined {
    return this.settings?.find
      ? this.settings.find(type, name)
      : (findProperty(type, name) ?? plainAccessor(type, name));
  }

  #convert(path: string, value: unknown, type: Type, property?: BeanProperty): unknown {
    return (this.settings?.converterFor?.(path, type) ?? this.converter).convert(value, type, property?.members);
  }

  #setAlong(path: string, value: unknown): void {
    this.settings?.grow?.(path);
    const steps = parsePath(path);
    const { name, keys } = steps[steps.length - 1];
    const last = keys.length > 0 ? [{ name, keys: keys.slice(0, -1) }] : [];
    let holder: Typed;
    try {
      holder = this.#follow([...steps.slice(0, -1), ...last], path);
    } catch (error) {
      if (!(error instanceof NotReadablePropertyException)) throw error;
      throw new NotWritablePropertyException(
        this.#type,
        path,
        `The property path '${path}' does not lead to a writable property.`,
        error,
      );
    }
    if (holder.value === null) throw this.#nullOnPath(path);
    if (keys.length === 0) this.#set(holder.value, name, path, value, false);
    else this.#setElement(holder, keys[keys.length - 1], path, value);
  }

  #set(bean: unknown, name: string, path: string, value: unknown, isConverted: boolean): void {
    const type = getClass(bean);
    const property = this.#find(type, name);
    if (!property?.writer) {
      if (type.hasUnknownMembers() || isAssumed(type)) return record(bean, name, value);
      throw notWritable(type, name, path, property);
    }
    const converted = isConverted ? value : this.#convert(path, value, property.typeFor(value), property);
    try {
      property.write(bean, converted);
    } catch (error) {
      const why = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
      const failure = new MethodInvocationException(`The setter of '${path}' threw ${why}`, error);
      failure.propertyName = path;
      throw failure.diagnosed({ code: 'setter-failed', subject: path });
    }
  }

  #setElement({ value: holder, type }: Typed, key: string, path: string, value: unknown): void {
    if (holder instanceof Map) {
      holder.set(this.converter.convert(key, type.arg(0)), this.#convert(path, value, type.arg(1)));
    } else if (Array.isArray(holder) && /^\d+$/.test(key) && Number(key) <= holder.length + MAX_GAP) {
      while (holder.length < Number(key)) holder.push(null);
      holder[Number(key)] = this.#convert(path, value, type.arg(0));
    } else if (!getClass(holder).isHollow()) {
      throw new InvalidPropertyException(this.#type, path, `'${path}' does not name an element of a list or a map.`);
    }
  }

  #follow(steps: PathStep[], path: string): Typed {
    let current: Typed = { value: this.bean, type: this.#type.type };
    for (const { name, keys } of steps) {
      if (current.value === null) throw this.#nullOnPath(path);
      current = this.#read(current.value, name, path);
      for (const key of keys) current = this.#readElement(current, key, path);
    }
    return current;
  }

  #read(bean: unknown, name: string, path: string): Typed {
    const type = getClass(bean);
    const property = this.#find(type, name);
    if (!property?.reader) {
      if (type.hasUnknownMembers() || isAssumed(type)) return unknownValue(type.loader.resolve(UNKNOWN_CLASS).type);
      const readable = [...propertiesOf(type).values()].filter((each) => each.reader);
      throw new NotReadablePropertyException(
        type,
        path,
        `${type.getSimpleName()} has no getter for '${name}'.`,
      ).diagnosed({
        code: 'unknown-property',
        subject: name,
        fix: respelling(name, readable) ?? {
          title: 'Add a getter, or make the field public.',
          inJava: 'Add a public getter.',
        },
      });
    }
    return type.isHollow() ? unknownValue(property.type) : { value: property.read(bean), type: property.type };
  }

  #readElement({ value, type }: Typed, key: string, path: string): Typed {
    if (value === null) throw this.#nullOnPath(path);
    if (value instanceof Map)
      return { value: value.get(this.converter.convert(key, type.arg(0))) ?? null, type: type.arg(1) };
    if (getClass(value).isHollow()) return unknownValue(Type.wildcard());
    const elements: unknown[] = Array.isArray(value) ? value : value instanceof Set ? [...value] : [];
    if (/^\d+$/.test(key) && Number(key) < elements.length)
      return { value: elements[Number(key)] ?? null, type: type.arg(0) };
    throw new InvalidPropertyException(
      this.#type,
      path,
      `There is no element [${key}] in the property path '${path}'.`,
    );
  }

  #nullOnPath(path: string): NullValueInNestedPathException {
    return new NullValueInNestedPathException(
      this.#type,
      path,
      `A nested property in the path '${path}' is null.`,
    ).diagnosed({
      code: 'null-in-path',
      subject: path,
      fix: { title: 'Set the outer property first, or give it a value in the class.' },
    });
  }
}

/** What a hollow factory method returns may be a subclass, with more properties than its declared type has. */
function isAssumed(type: Class): boolean {
  return type.isHollow() && type.descriptor.origin === 'generated';
}

/** A method that is named as its field, such as a record's, reads a property too. So does `getClass`. */
function plainAccessor(type: Class, name: string): BeanProperty | undefined {
  const method = name === 'class' ? 'getClass' : type.findField(name) && name;
  const own = method ? [...type.methodsNamed(method), ...toClass(Object).javaMethods(method)] : [];
  const reader = own.find((each) => each.isPublic() && each.getParameterCount() === 0);
  return reader ? new BeanProperty(name, type, [], reader) : undefined;
}

function unknownValue(type: Type): Typed {
  return { value: hollowInstance(type.raw), type };
}

function notWritable(type: Class, name: string, path: string, property?: BeanProperty): NotWritablePropertyException {
  const writable = [...propertiesOf(type).values()].filter((each) => each.writer);
  const setter = `set${capitalize(name)}`;
  const isThere = property !== undefined || type.findField(name) !== null;
  const message = isThere
    ? `${type.getSimpleName()} has '${name}', but no public setter for it.`
    : `${type.getSimpleName()} has no property '${name}'.`;
  return new NotWritablePropertyException(type, path, message).diagnosed({
    code: 'unknown-property',
    subject: name,
    fix: respelling(name, isThere ? [] : writable) ?? {
      title: `Add a public method ${setter}(…) to ${type.getSimpleName()}.`,
    },
    related: [
      { message: `Its properties: ${writable.map((each) => each.name).join(', ') || 'none'}.`, source: type.source },
    ],
  });
}

function respelling(name: string, properties: BeanProperty[]): Fix | undefined {
  const nearest = nearestName(
    name,
    properties.map((property) => property.name),
  );
  return nearest ? didYouMean(nearest) : undefined;
}
