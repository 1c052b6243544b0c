import { bitsOf, doubleString, isUnmodifiable, javaString, unmodifiable } from '../jdk/index.ts';
import {
  BOOLEAN,
  Box,
  CHARACTER,
  CLASS,
  ClassLoader,
  getClass,
  hollowInstance,
  isHollowObject,
  ITERABLE,
  LIST,
  MAP,
  NUMBER,
  OBJECT,
  toClass,
  toJava,
  Type,
  UNKNOWN_CLASS,
  type Class,
  type ClassLike,
  type Member,
  type TypeRef,
} from '../lang/index.ts';
import type { LiteralType } from './syntax/tree.ts';

export const builtIn = (name: string): Class => ClassLoader.builtIn.resolve(name);

/** A collection holds bare values, so the types of those that an expression put in it are kept beside it. */
const builtFrom = new WeakMap<object, Map<unknown, TypedValue>>();

/**
 * A value with its declared type, which is what tells the double 2.0 from the int 2.
 * @java org.springframework.expression
 */
export class TypedValue {
  static readonly NULL: TypedValue = new TypedValue(null);

  /** @internal */
  readonly value: unknown;
  /** @internal */
  type?: Type;

  constructor(value: unknown) {
    this.value = value instanceof Box ? value.plain : (value ?? null);
    if (value instanceof Box) this.type = getClass(value).type;
  }

  getValue(): unknown {
    return this.value;
  }

  /** @internal The declared class, where the value alone cannot tell it: a kind of number, a char or an enum. */
  get declaredClass(): Class | undefined {
    const declared = this.type?.raw.boxed();
    if (!declared || typeof this.value === 'object' || !declared.isInstance(this.value)) return undefined;
    if (declared.getName() === 'java.lang.Integer' && getClass(this.value) !== declared) return undefined;
    const isExact = declared.isEnum() || declared.isFinal() || [CHARACTER, BOOLEAN].includes(declared.getName());
    return isExact ? declared : undefined;
  }

  /** @internal Its class as Java would see it. Null has none. */
  get javaClass(): Class {
    return this.declaredClass ?? getClass(this.value);
  }

  /** @internal */
  is(className: string): boolean {
    return this.value !== null && builtIn(className).isAssignableFrom(this.javaClass);
  }

  /** @internal The class that it is, as opposed to the class that it has. */
  get asClass(): Class | undefined {
    return this.is(CLASS) ? toClass(this.value as ClassLike) : undefined;
  }

  /** @internal Java's `String.valueOf`. */
  get text(): string {
    if (this.value === null) return 'null';
    if (this.javaClass.isEnum()) return enumName(this.javaClass, this.value);
    if (this.is(NUMBER) && typeof this.value !== 'object')
      return bitsOf(this.javaClass.getName()) ? String(this.value) : doubleString(Number(this.value));
    const scalarText = (each: TypedValue): unknown => (typeof each.value === 'object' ? each.value : each.text);
    const { value } = this;
    if (Array.isArray(value)) return javaString(value.map((each, index) => scalarText(this.element(index, each))));
    if (value instanceof Map && value.toString === Object.prototype.toString) {
      return javaString(new Map([...value].map(([key, each]) => [key, scalarText(this.element(key, each))])));
    }
    return javaString(this.value);
  }

  /** @internal For a message: `null`, or `a String`. */
  get description(): string {
    if (this.value === null) return 'null';
    const name = this.javaClass.getSimpleName();
    return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
  }

  /** @internal A generic argument of its declared type, seen as that supertype. */
  argument(supertype: string, index: number): Type | undefined {
    return this.type?.as(builtIn(supertype))?.args[index];
  }

  /** @internal What an expression built this collection from, if one did. */
  get originalElements(): Iterable<TypedValue> {
    return builtFrom.get(this.value as object)?.values() ?? [];
  }

  /** @internal The element that this list holds at an index, or this map under a key. */
  element(slot: unknown, value: unknown): TypedValue {
    const original = builtFrom.get(this.value as object)?.get(slot);
    if (original && Object.is(original.value, value)) return original;
    return typed(value, this.value instanceof Map ? this.argument(MAP, 1) : this.argument(ITERABLE, 0));
  }

  /** @internal The type of one of its members, with type variables filled in. */
  typeOfMember(member: Member, ref: TypeRef): Type {
    const declared = this.type?.as(member.getDeclaringClass());
    if (declared?.args.length) return Type.resolve(ref, member.loader, declared.bindings);
    return member.resolveType(ref, member.isStatic() ? undefined : this.javaClass);
  }
}

export function typed(value: unknown, type?: Type): TypedValue {
  return value instanceof Box ? new TypedValue(value) : Object.assign(new TypedValue(value), { type });
}

export function simple(value: unknown, className: LiteralType): TypedValue {
  return typed(value, builtIn(`java.lang.${className}`).type);
}

/** The value as Java holds it: each number with its kind, in the collections that an expression built too. */
export function inJava(typed: TypedValue): unknown {
  const { value, type } = typed;
  if (value === null || typeof value === 'function') return value;
  if (typeof value !== 'object') return toJava(value, typed.javaClass.boxed().type);
  if (type?.array) return toJava(value, type);
  if ([...typed.originalElements].length === 0) return value;
  const copy =
    constantsInJava.get(value) ??
    (Array.isArray(value)
      ? value.map((each, at) => inJava(typed.element(at, each)))
      : new Map([...(value as Map<unknown, unknown>)].map(([key, each]) => [key, inJava(typed.element(key, each))])));
  if (isUnmodifiable(value)) constantsInJava.set(value, unmodifiable(copy));
  return copy;
}

const constantsInJava = new WeakMap<object, object>();

function enumName(type: Class, value: unknown): string {
  return Object.entries(type.descriptor.constants ?? {}).find(([, each]) => each === value)?.[0] ?? String(value);
}

export function listOf(elements: TypedValue[], isArray: boolean = false): TypedValue {
  const list = elements.map(({ value }) => value);
  builtFrom.set(list, new Map(elements.entries()));
  return typed(list, new Type(builtIn(LIST), [], false, isArray));
}

export function mapOf(entries: [TypedValue, TypedValue][]): TypedValue {
  const map = new Map(entries.map(([key, { value }]) => [key.value, value]));
  builtFrom.set(map, new Map(entries.map(([key, value]) => [key.value, value])));
  return typed(map, builtIn(MAP).type);
}

/** What code that does not run here would have given. */
export function unknown(): TypedValue {
  return new TypedValue(hollowInstance(builtIn(OBJECT)));
}

/** Whether anything computed from one of these is unknown. */
export function anyHollow(...values: TypedValue[]): boolean {
  return values.some(({ value }) => isHollowObject(value));
}

/** A hollow object that is not even known to be one: the real code might have given null, or 7. */
export function isUnknown({ value }: TypedValue): boolean {
  if (!isHollowObject(value)) return false;
  return getClass(value).getName() === UNKNOWN_CLASS || getClass(value).descriptor.origin === 'generated';
}
