import {
  BOOLEAN,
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
  Type,
  UNKNOWN_CLASS,
  type Class,
  type ClassLike,
  type Member,
  type TypeRef,
} from '../lang/index.ts';
import { bitsOf, doubleString, javaString } from '../lang/jdk/index.ts';
import type { LiteralType } from './syntax/tree.ts';

export const builtIn = (name: string): Class => ClassLoader.builtIn.resolve(name);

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
    this.value = value ?? null;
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
    if (this.is(NUMBER))
      return bitsOf(this.javaClass.getName()) ? String(this.value) : doubleString(Number(this.value));
    const elements = this.argument(ITERABLE, 0);
    if (Array.isArray(this.value) && elements?.raw.boxed().isFinal()) {
      return `[${this.value.map((element) => typed(element, elements).text).join(', ')}]`;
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

  /** @internal The type of one of its members, with type variables filled in. */
  typeOfMember(member: Member, ref: TypeRef): Type {
    const declared = this.type?.as(member.getDeclaringClass());
    if (declared?.args.length) return Type.resolve(ref, member.loader, declared.bindings);
    return member.resolveType(ref, member.isStatic() ? undefined : this.javaClass);
  }
}

export function typed(value: unknown, type?: Type): TypedValue {
  return Object.assign(new TypedValue(value), { type });
}

export function simple(value: unknown, className: LiteralType): TypedValue {
  return typed(value, builtIn(`java.lang.${className}`).type);
}

export function enumName(type: Class, value: unknown): string {
  return Object.entries(type.descriptor.constants ?? {}).find(([, each]) => each === value)?.[0] ?? String(value);
}

/** A JavaScript array holds bare values, so elements keep their type only if they share it. */
function sharedType(values: TypedValue[]): Type {
  const present = values.filter(({ value }) => value !== null);
  const spelling = (each: TypedValue): unknown => each.declaredClass ?? each.type?.toString();
  const isShared = present.every((each) => spelling(each) === spelling(present[0]));
  return (isShared && present[0]?.type) || Type.wildcard();
}

export function listOf(elements: TypedValue[], isArray: boolean = false): TypedValue {
  return typed(
    elements.map(({ value }) => value),
    new Type(builtIn(LIST), [sharedType(elements)], false, isArray),
  );
}

export function mapOf(entries: [TypedValue, TypedValue][]): TypedValue {
  const args = [0, 1].map((side) => sharedType(entries.map((entry) => entry[side])));
  return typed(new Map(entries.map(([key, { value }]) => [key.value, value])), new Type(builtIn(MAP), args));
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
