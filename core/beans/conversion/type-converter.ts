import { Properties, type PropertyEditor } from '../../jdk/index.ts';
import {
  Box,
  ClassLoader,
  classOf,
  COLLECTION,
  getClass,
  hollowInstance,
  IllegalArgumentException,
  IllegalStateException,
  isHollowObject,
  JavaArray,
  MAP,
  OBJECT,
  SET,
  STRING,
  toClass,
  toJava,
  Type,
  type AnnotatedElement,
  type Class,
  type ClassLike,
  type Diagnosis,
} from '../../lang/index.ts';
import {
  TypedNumber,
  type ConversionService,
  type PropertyEditorRegistrar,
  type TypeConverter,
} from '../contracts/values.ts';
import { ConversionNotSupportedException, TypeMismatchException } from '../properties/exceptions.ts';
import { isCollectionType, isSimpleType, mayBeOfType } from './kinds.ts';
import { describeMismatch } from './mismatch.ts';
import { convertScalar, UNSUPPORTED } from './scalars.ts';
import { toScriptType } from './script-types.ts';

/** @java org.springframework.beans */
export class SimpleTypeConverter implements TypeConverter {
  /** @internal */
  conversionService: ConversionService | null = null;
  /** @internal */
  readonly editors = new Map<Class, () => PropertyEditor>();
  readonly #arrayEditors = new Map<Class, () => PropertyEditor>();
  readonly #fromText = new Map<Class, (text: string, wanted: Type) => unknown>();
  readonly #listsFromText = new Map<Class, (text: string) => unknown[]>();
  readonly #registrars: PropertyEditorRegistrar[] = [];
  #wantsEditors = false;

  /** @internal */
  constructor(private readonly loader: () => ClassLoader = () => ClassLoader.current) {}

  /** @internal */
  addEditor(type: Class, editor: () => PropertyEditor): void {
    this.editors.set(type, editor);
  }

  /** @internal For an array of that type, written as one text. */
  addArrayEditor(element: Class, editor: () => PropertyEditor): void {
    this.#arrayEditors.set(element, editor);
  }

  /** @internal It is asked when a value is first converted, so that it may be a bean that is not ready yet. */
  addRegistrar(registrar: PropertyEditorRegistrar): void {
    this.#registrars.push(registrar);
    this.renewEditors();
  }

  /** @internal The registrars are asked again before the next conversion, so that no two beans share an editor. */
  renewEditors(): void {
    this.#wantsEditors = this.#registrars.length > 0;
  }

  /** @internal A default conversion that a context adds. With `toList`, one text may give many elements. */
  addTextConversion(type: Class, one: (text: string) => unknown, toList?: (text: string) => unknown[]): void {
    this.#fromText.set(type, one);
    if (toList) this.#listsFromText.set(type, toList);
  }

  convertIfNecessary<T>(value: unknown, requiredType: ClassLike<T> | null): T {
    return this.convert(value, requiredType ? toClass(requiredType).type : Type.wildcard()) as T;
  }

  /** @internal `places` are the members that the value is for, whose annotations a conversion service may read. */
  convert(value: unknown, wanted: Type, places?: readonly (AnnotatedElement | null)[]): unknown {
    if (places && this.conversionService) wanted = wanted.at(places);
    if (this.#wantsEditors) this.#askRegistrars();
    try {
      return this.#convert(value ?? null, wanted);
    } catch (error) {
      if (error instanceof TypeMismatchException) throw error;
      const diagnosis = describeMismatch(value, wanted, error);
      throw new TypeMismatchException(value, wanted.raw, diagnosis.message, error).diagnosed(diagnosis);
    }
  }

  /** @internal Whether the user has added a way to convert, which may change any value. */
  get isCustomized(): boolean {
    return this.conversionService !== null || this.editors.size > 0 || this.#registrars.length > 0;
  }

  #convert(value: unknown, wanted: Type): unknown {
    const type = wanted.raw;
    if (value instanceof TypedNumber) return this.convert(type.getName() === STRING ? value.text : value.value, wanted);
    if (value instanceof Box && !type.isInstance(value as unknown))
      return this.convert(type.getName() === STRING ? String(value) : value.plain, wanted);
    const editor = this.editors.size > 0 ? (this.editors.get(type) ?? this.editors.get(type.boxed())) : undefined;
    if (editor && value !== null) return this.#edit(editor(), value, wanted);
    const arrayEditor = wanted.array && typeof value === 'string' && this.#arrayEditors.get(wanted.arg(0).raw);
    if (arrayEditor) return this.#edit(arrayEditor(), value, wanted);
    if (value === null) {
      if (!type.isPrimitive()) return null;
      throw this.#failure(TypeMismatchException, value, wanted);
    }
    const byService = this.#serviceConversion(value, wanted);
    if (byService) {
      try {
        return byService(value) ?? null;
      } catch (error) {
        // Spring's own editor has a second try, and then the failure is that editor's.
        if (type.isEnum() || !isSimpleType(type)) throw error;
      }
    }
    if (wanted.script && (typeof value === 'string' || typeof value === 'number'))
      return toScriptType(value, wanted.script);
    if (wanted.values && value instanceof Map) return this.#toRecord(value, wanted.values);
    if (type.getName() === OBJECT || type.isStandIn()) return value;
    if (typeof value === 'object' && !type.isInstance(value) && mayBeOfType(value, type) && !wanted.array) return value;
    if (isCollectionType(type)) return this.#toCollection(value, wanted);
    if (value instanceof Map && type === classOf<Properties>()) return toProperties(value);
    if (value instanceof Map && type.supertypes().has(this.loader().resolve(MAP))) return this.#toMap(value, wanted);
    if (typeof value === 'object' && type.isInstance(value)) return value;
    if (value instanceof JavaArray && value.length === 1) return this.convert(value[0], wanted);
    return this.#toScalar(value, wanted);
  }

  #toScalar(value: unknown, wanted: Type): unknown {
    const type = wanted.raw;
    if (typeof value === 'string') {
      const fromText = this.#fromText.get(type);
      if (fromText) return fromText(value, wanted);
      const hasNoEditor = type.descriptor.origin === 'built-in' && !type.isInterface();
      const byConvention = hasNoEditor ? null : this.loader().find(`${type.getName()}Editor`);
      if (byConvention && classOf<PropertyEditor>().isAssignableFrom(byConvention)) {
        return this.#edit(new byConvention.runtime() as PropertyEditor, value, wanted);
      }
    }
    const converted = convertScalar(value, type, this.loader());
    if (converted !== UNSUPPORTED) return converted;
    // A converter whose code does not run here may well handle it.
    if (isHollowObject(this.conversionService)) return hollowInstance(type);
    throw this.#failure(ConversionNotSupportedException, value, wanted);
  }

  #edit(editor: PropertyEditor, value: unknown, wanted: Type): unknown {
    if (isHollowObject(editor)) return typeof value === 'string' ? hollowInstance(wanted.raw) : value;
    if (typeof value === 'string') editor.setAsText(value);
    else editor.setValue(value);
    const edited = editor.getValue() ?? null;
    if (edited === null ? !wanted.raw.isPrimitive() : wanted.raw.isInstance(edited)) return edited;
    throw this.#failure(
      typeof value === 'string' ? TypeMismatchException : ConversionNotSupportedException,
      edited,
      wanted,
    );
  }

  #serviceConversion(value: unknown, wanted: Type): ((value: unknown) => unknown) | null {
    const type = wanted.raw;
    const service = this.conversionService;
    // Elements are converted one by one, because only here is their type known.
    if (!service || isCollectionType(type) || value instanceof Map || isHollowObject(service)) return null;
    if (service.conversion) return service.conversion(getClass(value).type, wanted);
    return service.canConvert(getClass(value), type) ? () => service.convert(value, type) : null;
  }

  #toCollection(value: unknown, wanted: Type): unknown {
    const element = wanted.arg(0);
    const given = this.#elementsOf(value, wanted);
    const toList = this.#listsFromText.get(element.raw);
    const converted = given.flatMap((each) =>
      toList && typeof each === 'string' ? toList(each) : [this.convert(each, element)],
    );
    const isUnchanged = converted.length === given.length && converted.every((each, index) => each === given[index]);
    if (isUnchanged && typeof value === 'object' && wanted.raw.isInstance(value))
      return asInstanceOf(wanted, value as unknown[]);
    return asInstanceOf(
      wanted,
      this.loader().resolve(SET).isAssignableFrom(wanted.raw) ? new Set(converted) : converted,
    );
  }

  #elementsOf(value: unknown, wanted: Type): unknown[] {
    if (Array.isArray(value)) return value;
    if (value instanceof Set) return [...value];
    if (typeof value !== 'string') return [value];
    const element = wanted.arg(0).raw;
    if (wanted.array && element.getName() === 'char') return value.split('');
    if (wanted.array && element.getName() === 'byte') return utf8(value).map((byte) => (byte << 24) >> 24);
    // Text is split at commas for an array, but it is one element of a List or a Set.
    const splits =
      wanted.array || element.isEnum() || element.getName() === 'java.lang.Class' || this.conversionService;
    if (!splits) return [value];
    const parts = value === '' ? [] : value.split(',');
    return element.getName() === OBJECT ? parts : parts.map((part) => part.trim());
  }

  #toMap(map: Map<unknown, unknown>, wanted: Type): unknown {
    let isUnchanged = true;
    const converted = new Map<unknown, unknown>();
    for (const [key, value] of map) {
      const entry = [this.convert(key, wanted.arg(0)), this.convert(value, wanted.arg(1))];
      isUnchanged &&= entry[0] === key && entry[1] === value;
      converted.set(entry[0], entry[1]);
    }
    return asInstanceOf(wanted, isUnchanged ? map : converted);
  }

  #toRecord(map: Map<unknown, unknown>, values: Type): object {
    return Object.fromEntries([...map].map(([key, value]) => [String(key), this.convert(value, values)]));
  }

  #failure(Failure: typeof TypeMismatchException, value: unknown, wanted: Type): TypeMismatchException {
    const diagnosis: Diagnosis = describeMismatch(value, wanted);
    const Cause = Failure === ConversionNotSupportedException ? IllegalStateException : IllegalArgumentException;
    return new Failure(value, wanted.raw, diagnosis.message, new Cause(diagnosis.message)).diagnosed(diagnosis);
  }

  #askRegistrars(): void {
    this.#wantsEditors = false;
    for (const registrar of this.#registrars) {
      registrar.registerCustomEditors({
        registerCustomEditor: (type, editor) => this.addEditor(toClass(type), () => editor),
      });
    }
  }
}

function utf8(text: string): number[] {
  return (
    encodeURIComponent(text)
      .match(/%..|./g)
      ?.map((each) => (each.length > 1 ? parseInt(each.slice(1), 16) : each.charCodeAt(0))) ?? []
  );
}

/** Copies a plain list, set or map into the JDK's class that is wanted, such as a `LinkedList` or a `TreeSet`. */
function asInstanceOf({ raw, args }: Type, plain: unknown[] | Set<unknown> | Map<unknown, unknown>): unknown {
  if (raw.isAssignableFrom(getClass(plain)) || raw.descriptor.origin !== 'built-in') return plain;
  const type = raw.loader.resolve(raw.getName().replace(/\.(Sorted|Navigable)/, '.Tree'));
  const given = raw.loader.resolve(plain instanceof Map ? MAP : COLLECTION);
  const copying = type.getDeclaredConstructors().find((each) => each.takes([given]));
  return copying ? copying.newInstance(toJava(plain, new Type(given, args))) : plain;
}

function toProperties(map: Map<unknown, unknown>): Properties {
  if (map instanceof Properties) return map;
  const properties = new Properties();
  for (const [key, value] of map) properties.set(key as string, value as string);
  return properties;
}
