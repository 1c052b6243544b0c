// What java.lang.Object and Comparable promise, for the values of both languages.
import { ClassCastException, NullPointerException, type Throwable } from '../lang/exceptions.ts';
import { CLASS, OBJECT } from '../lang/native-types.ts';
import {
  BODIES,
  bodyOf,
  Enum,
  getClass,
  JavaArray,
  toClass,
  type Body,
  type Class,
  type ClassLike,
} from '../lang/reflection.ts';
import { Box, type NumericKind } from '../lang/values/boxes.ts';
import { doubleString } from '../lang/values/number-text.ts';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

const KEYS = {
  toString: 'toString()',
  hashCode: 'hashCode()',
  equals: `equals(${OBJECT})`,
  compareTo: `compareTo(${OBJECT})`,
} as const;

type Name = keyof typeof KEYS;

const tableMethods = new WeakMap<Class, Partial<Record<Name, Body | null>>>();

/** What the table of a built-in class, or of a supertype below `Object`, has for one of these methods. */
function tableMethod(type: Class, name: Name): Body | null {
  let known = tableMethods.get(type);
  if (!known) tableMethods.set(type, (known = Object.create(null) as NonNullable<typeof known>));
  if (known[name] === undefined) {
    const count = name === 'equals' || name === 'compareTo' ? 1 : 0;
    const methods = [...type.supertypes()]
      .filter(({ descriptor }) => descriptor.origin === 'built-in' && descriptor.name !== OBJECT)
      .flatMap((each) => each.javaMethods(name))
      .filter((method) => !method.isStatic() && method.getParameterCount() === count);
    // A table may name one of the functions below as the body, and that must not come back here.
    const delegating: unknown[] = [undefined, javaString, javaHashCode, javaEquals, javaCompare];
    const own = methods.find(({ descriptor }) => !delegating.includes(BODIES.get(descriptor)));
    known[name] = (own && bodyOf(own)) ?? null;
  }
  return known[name];
}

/** The method of that name, when the value's own class supplies one. */
function ownMethod(value: unknown, name: Name): Body | undefined {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return undefined;
  const holder = value as Record<string, unknown>;
  const method = holder[KEYS[name]] ?? (typeof value === 'object' ? holder[name] : undefined);
  const isInherited = ENGINE_PROTOTYPES.some((prototype) => Reflect.get(prototype, name) === method);
  if (typeof method === 'function' && !isInherited) return method.bind(value) as Body;
  const body = tableMethod(getClass(value), name);
  return body ? (...args) => body(value, ...args) : undefined;
}

/** What `super.toString()` runs, and `hashCode` and `equals`. Calling `javaString` would lead back to the override. */
export function inheritedObjectMethod(type: Class, key: string): Body | undefined {
  const plain = { toString: plainString, hashCode: plainHashCode, equals: plainEquals };
  const name = (Object.keys(plain) as (keyof typeof plain)[]).find((each) => KEYS[each] === key);
  if (!name) return undefined;
  const prototype = type.runtime.prototype as Record<string, Body | undefined>;
  const own = prototype[key] ?? prototype[name];
  const isInherited = ENGINE_PROTOTYPES.some((each) => Reflect.get(each, name) === own);
  return own && !isInherited
    ? (self, ...args) => own.apply(self, args)
    : (tableMethod(type, name) ?? (plain[name] as Body));
}

const ENGINE_PROTOTYPES: readonly object[] = [Object, Array, Error, Date].map(({ prototype }) => prototype as object);

/** Java's `String.valueOf`. A whole number of TypeScript's prints as an int. */
export function javaString(value: unknown): string {
  return typeof value === 'string' ? value : print(value, new Set());
}

function print(value: unknown, open: Set<unknown>): string {
  if (value == null) return 'null';
  if (typeof value === 'number') return Number.isSafeInteger(value) ? String(value) : doubleString(value);
  if (typeof value !== 'object' && typeof value !== 'function') return String(value);
  const toString = ownMethod(value, 'toString');
  return toString ? String(toString()) : plainString(value, open);
}

/** What a value prints as when its class has no `toString` of its own. */
export function plainString(value: object, open: Set<unknown> = new Set()): string {
  const isList = Array.isArray(value) && !(value instanceof JavaArray);
  if (isList || value instanceof Set || value instanceof Map) return printContents(value as Iterable<unknown>, open);
  if (value instanceof Date) return String(value);
  const name = getClass(value).getName();
  if (name === CLASS) return toClass(value as ClassLike).toString();
  if (!(value instanceof Error)) return `${name}@${(javaHashCode(value) >>> 0).toString(16)}`;
  const message = (value as Partial<Throwable>).getLocalizedMessage?.() ?? (value.message || null);
  return message === null ? name : `${name}: ${message}`;
}

/** A list, a set or a map, whatever its own `toString` does. */
export function printContents(values: Iterable<unknown>, open: Set<unknown> = new Set()): string {
  if (open.has(values)) return values instanceof Map ? '(this Map)' : '(this Collection)';
  open.add(values);
  const text =
    values instanceof Map
      ? `{${[...values].map(([key, value]) => `${print(key, open)}=${print(value, open)}`).join(', ')}}`
      : `[${[...values].map((element) => print(element, open)).join(', ')}]`;
  open.delete(values);
  return text;
}

export function javaEquals(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (a instanceof Box || b instanceof Box) return areEqualBoxes(a, b);
  if (typeof a !== 'object' && typeof a !== 'function') return a === b || Object.is(a, b);
  const equals = ownMethod(a, 'equals');
  return equals ? equals(b) === true : plainEquals(a, b);
}

/** A number of TypeScript's has no kind, so it equals a box of any. */
function areEqualBoxes(a: unknown, b: unknown): boolean {
  if (a instanceof Box && b instanceof Box) return a.kind === b.kind && Object.is(a.value, b.value);
  const [boxed, other] = a instanceof Box ? [a, b] : [b as Box, a];
  return boxed.kind !== 'char' && (boxed.plain === other || boxed.value === other);
}

/** For a value whose class has no `equals` of its own. */
export function plainEquals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof JavaArray || b instanceof JavaArray) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, at) => javaEquals(x, b[at]));
  if (a instanceof Set && b instanceof Set) return a.size === b.size && [...a].every((x) => b.has(keyIn(b, x)));
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, x]) => b.has(keyIn(b, key)) && javaEquals(x, b.get(keyIn(b, key))));
  }
  return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
}

/** The key of a map or a set that equals `key`, or else `key` itself. JavaScript's own lookup goes by identity. */
export function keyIn(keys: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown {
  if (keys.has(key) || !(Array.isArray(key) || key instanceof Box || ownMethod(key, 'equals'))) return key;
  return [...keys.keys()].find((each) => javaEquals(key, each)) ?? key;
}

export function javaHashCode(value: unknown): number {
  if (value == null) return 0;
  if (typeof value === 'string') return textHash(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value instanceof Box) return primitiveHash(value.kind, value.value);
  if (typeof value === 'bigint') return primitiveHash('long', value);
  if (typeof value === 'number') return primitiveHash(value === (value | 0) ? 'int' : 'double', value);
  const hashCode = ownMethod(value, 'hashCode');
  return hashCode ? Number(hashCode()) : plainHashCode(value as object);
}

/** For a value whose class has no `hashCode` of its own. */
export function plainHashCode(value: object): number {
  const sum = (codes: number[]): number => codes.reduce((total, code) => (total + code) | 0, 0);
  if (Array.isArray(value) && !(value instanceof JavaArray))
    return value.reduce<number>((hash, each) => (Math.imul(hash, 31) + javaHashCode(each)) | 0, 1);
  if (value instanceof Set) return sum([...value].map(javaHashCode));
  if (value instanceof Map) return sum([...value].map(([key, each]) => javaHashCode(key) ^ javaHashCode(each)));
  return identityHashCode(value);
}

/** It has as many digits as a JVM's mostly has. */
export function identityHashCode(value: object): number {
  if (!identities.has(value)) identities.set(value, (Math.imul(++lastIdentity, 0x9e3779b1) >>> 1) | 0x1000000);
  return identities.get(value) as number;
}

function textHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

const bits = new DataView(new ArrayBuffer(8));

export function primitiveHash(kind: NumericKind, value: number | bigint): number {
  if (kind === 'long') bits.setBigInt64(0, BigInt(value));
  else if (kind === 'double') bits.setFloat64(0, Number(value));
  else if (kind === 'float') bits.setFloat32(0, Number(value));
  else return Number(value);
  return kind === 'float' ? bits.getInt32(0) : bits.getInt32(0) ^ bits.getInt32(4);
}

export function javaCompare(a: unknown, b: unknown): number {
  if (a == null || b == null) throw new NullPointerException('null has no place in an order.');
  if (typeof a === 'string' && typeof b === 'string') {
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    return at < a.length && at < b.length ? a.charCodeAt(at) - b.charCodeAt(at) : a.length - b.length;
  }
  if (a instanceof Enum && b instanceof Enum) return a.position - b.position;
  const isMixed = a instanceof Box && b instanceof Box && a.kind !== b.kind;
  if (!isMixed && a instanceof Box && b instanceof Box && ['char', 'short', 'byte'].includes(a.kind)) return +a - +b;
  if (!isMixed && kindOf(a) === kindOf(b) && ['number', 'boolean', 'date'].includes(kindOf(a)))
    return compareNumbers(a.valueOf() as number, b.valueOf() as number);
  const compareTo = kindOf(a) === kindOf(b) && !isMixed ? ownMethod(a, 'compareTo') : undefined;
  if (compareTo) return Number(compareTo(b));
  throw new ClassCastException(`${getClass(a).getName()} cannot be compared with ${getClass(b).getName()}.`);
}

function kindOf(value: unknown): string {
  return value instanceof Date ? 'date' : typeof value === 'bigint' || value instanceof Box ? 'number' : typeof value;
}

/** NaN is the greatest, and -0.0 is less than 0.0. */
export function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b || a > b) return a < b ? -1 : 1;
  const rank = (value: number | bigint): number => (Number.isNaN(value) ? 1 : Object.is(value, -0) ? -1 : 0);
  return Math.sign(rank(a) - rank(b));
}

/** As `Object.toString` has it: `shop.Till@1b6d3586`. */
export function identityString(value: object): string {
  return `${getClass(value).getName()}@${identityHashCode(value).toString(16)}`;
}
