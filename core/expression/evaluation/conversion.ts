// The conversions that SpEL applies to arguments, conditions, indexes and results.
import {
  BIG_NUMBERS,
  bitsOf,
  castToWhole,
  parseJavaNumber,
  parseLocale,
  Pattern,
  Properties,
  toFloat,
  UUID,
  type JavaNumber,
} from '../../jdk/index.ts';
import {
  BOOLEAN,
  CHARACTER,
  ClassLoader,
  COLLECTION,
  IllegalArgumentException,
  ITERABLE,
  MAP,
  Method,
  NUMBER,
  SET,
  STRING,
  type Class,
  type ClassConstructor,
  type Executable,
  type Member,
  type Type,
} from '../../lang/index.ts';
import type { EvaluationContext, PlugIns } from '../contracts.ts';
import { attempting, fail } from '../exceptions.ts';
import { anyHollow, builtIn, inJava, typed, type TypedValue } from '../typed-value.ts';

type Conversion = () => unknown;

const FROM_TEXT: ReadonlyMap<string, (text: string) => unknown> = new Map<string, (text: string) => unknown>([
  [BOOLEAN, parseBoolean],
  [CHARACTER, (text) => (text.length > 1 ? refuse(`"${text}" is more than one character.`) : text || null)],
  ['java.util.Locale', parseLocale],
  ['java.util.UUID', (text) => UUID.fromString(text.trim())],
  ['java.util.Properties', (text) => new Properties().loadFrom(text, '')],
  ['java.util.regex.Pattern', (text) => Pattern.compile(text)],
]);

function refuse(reason: string): never {
  throw new IllegalArgumentException(reason);
}

function parseBoolean(text: string): boolean | null {
  if (/^\s*(?:true|on|yes|1)\s*$/i.test(text)) return true;
  if (/^\s*(?:false|off|no|0)\s*$/i.test(text)) return false;
  return text.trim() === '' ? null : refuse(`"${text}" is neither true nor false.`);
}

/** Whether it can be given as it is. A value with no declared type may play any class that fits it, but for numbers. */
export function isAssignable(source: TypedValue, target: Class): boolean {
  if (source.value === null) return !target.isPrimitive();
  if (target.isAssignableFrom(source.javaClass)) return true;
  if (source.declaredClass || source.is(NUMBER)) return false;
  const isLiteral = typeof source.value === 'function' || Object.getPrototypeOf(source.value) === Object.prototype;
  return target.isInstance(source.value) || (isLiteral && target.isInterface() && !isContainer(target));
}

let plugIns: PlugIns | undefined;

/** Whatever `run` converts, it converts with the context's own converter first. */
export function convertingIn<T>(context: EvaluationContext, run: () => T): T {
  const outer = plugIns;
  plugIns = context.plugIns;
  try {
    return run();
  } finally {
    plugIns = outer;
  }
}

export function canConvert(source: TypedValue, target: Type): boolean {
  return conversionFor(source, target) !== undefined;
}

export function convert(source: TypedValue, target: Type): unknown {
  if (anyHollow(source)) return source.value;
  const conversion = conversionFor(source, target);
  const value = conversion && attempting(`Converting ${source.description} to ${target}`, () => asService(conversion));
  if (!conversion || (value === null && target.raw.isPrimitive())) {
    const reason = `A value of type ${target} is needed, and this is ${source.description}.`;
    fail(reason, conversion ? undefined : serviceFailure('ConverterNotFound', reason));
  }
  return value;
}

/** Spring's SpEL converts through a conversion service, whose exceptions are in a layer after this one. */
function serviceFailure(name: string, message: string, cause?: unknown): unknown {
  return Reflect.construct(builtIn(`org.springframework.core.convert.${name}Exception`).runtime, [message, cause]);
}

function asService(conversion: Conversion): unknown {
  try {
    return conversion();
  } catch (error) {
    throw error instanceof IllegalArgumentException ? serviceFailure('ConversionFailed', error.message, error) : error;
  }
}

const javaOnly = new WeakMap<ClassLoader, boolean>();

/** Then whatever is put in a collection or given to the JDK is read by Java alone. */
function isAllJava(loader: ClassLoader = ClassLoader.current): boolean {
  if (!javaOnly.has(loader)) {
    const origins = new Set(loader.classes().map(({ descriptor }) => descriptor.origin));
    javaOnly.set(loader, origins.has('java') && !origins.has('typescript'));
  }
  return javaOnly.get(loader)!;
}

/** The same, for a member, or else for an element. Java can tell 2.0 from 2 where it holds an `Object`. */
export function convertFor(member: Member | null, source: TypedValue, target: Type): unknown {
  const value = convert(source, target);
  if (!member?.isWrittenInJava && (member?.isBySignature === false || !isAllJava())) return value;
  if (value === source.value && isAssignable(source, target.raw)) return inJava(source);
  return typeof value === 'number' ? inJava(typed(value, target)) : value;
}

export function convertTo<T>(source: TypedValue, className: string): T {
  return convert(source, builtIn(className).type) as T;
}

/** The elements of a list or a set. */
export function elementsOf(source: TypedValue): TypedValue[] | undefined {
  if (!Array.isArray(source.value) && !(source.value instanceof Set)) return undefined;
  return [...source.value].map((element, index) => source.element(index, element));
}

function isContainer(type: Class): boolean {
  return [COLLECTION, MAP].some((name) => builtIn(name).isAssignableFrom(type));
}

function conversionFor(source: TypedValue, target: Type): Conversion | undefined {
  const raw = target.raw.boxed();
  if (source.value === null) return () => null;
  if (builtIn(COLLECTION).isAssignableFrom(raw) && raw.descriptor.origin === 'built-in')
    return toCollection(source, target);
  if (source.value instanceof Map && builtIn(MAP).isAssignableFrom(raw)) return toMap(source, source.value, target);
  if (isAssignable(source, raw)) return () => source.value;
  const own = plugIns?.conversion?.(source, target);
  if (own) return own;
  const elements = elementsOf(source);
  if (elements?.some(({ value }) => value === source.value)) return undefined;
  if (elements && raw.getName() === STRING) {
    if (!elements.every((each) => canConvert(each, target))) return undefined;
    return () => elements.map((each) => String(convert(each, target))).join(',');
  }
  if (elements) return elements.length === 0 ? () => null : conversionFor(elements[0], target);
  if (raw.getName() === STRING) return hasTextForm(source) ? () => source.text : undefined;
  if (builtIn(NUMBER).isAssignableFrom(raw)) return toNumber(source, raw);
  if (source.is(NUMBER) && raw.getName() === CHARACTER) return () => String.fromCharCode(Number(source.value));
  return (source.is(STRING) ? fromText(source.value as string, raw) : undefined) ?? byFactory(source, raw);
}

/** Spring turns an object into text only if the text could be turned back. */
function hasTextForm(source: TypedValue): boolean {
  const type = source.javaClass;
  if (typeof source.value !== 'object' && typeof source.value !== 'function') return true;
  return FROM_TEXT.has(type.getName()) || factoryOf(type, builtIn(STRING)) !== undefined;
}

function fromText(text: string, target: Class): Conversion | undefined {
  const constants = target.descriptor.constants;
  if (!constants) return FROM_TEXT.get(target.getName())?.bind(null, text);
  if (Object.hasOwn(constants, text.trim())) return () => target.enumConstant(text.trim());
  return () => (text === '' ? null : refuse(`${target.getSimpleName()} has no constant ${text}.`));
}

function toNumber(source: TypedValue, target: Class): Conversion | undefined {
  const parseBig = BIG_NUMBERS.get(target.getName());
  if (parseBig && (source.is(STRING) || source.is(NUMBER))) return () => parseBig(source.text);
  if (source.is(STRING)) return () => parseJavaNumber(source.value as string, target.getName());
  if (source.is(CHARACTER)) return () => (source.value as string).charCodeAt(0);
  if (!source.is(NUMBER)) return undefined;
  const number = source.is('java.lang.Float')
    ? Math.fround(source.value as number)
    : typeof source.value === 'object'
      ? Number(source.text)
      : (source.value as JavaNumber);
  const bits = bitsOf(target.getName());
  if (!bits) return () => (target.getName() === 'java.lang.Float' ? toFloat(Number(number)) : Number(number));
  const whole = castToWhole(number, 64, typeof number === 'number');
  return () =>
    castToWhole(whole, bits, false) === whole
      ? whole
      : refuse(`${source.text} is out of range for ${target.getSimpleName()}.`);
}

function toCollection(source: TypedValue, target: Type): Conversion | undefined {
  const elementType = target.as(builtIn(ITERABLE))?.arg(0) ?? target.arg(0);
  const split = (text: string): TypedValue[] => (text ? text.split(',').map((part) => typed(part.trim())) : []);
  const elements = elementsOf(source) ?? (source.is(STRING) ? split(source.value as string) : [source]);
  if (!elements.every((each) => canConvert(each, elementType))) return undefined;
  return () => {
    const values = elements.map((each) => convert(each, elementType));
    if (target.raw.isInstance(source.value) && values.every((each, at) => each === elements[at].value))
      return source.value;
    return builtIn(SET).isAssignableFrom(target.raw) ? new Set(values) : values;
  };
}

function toMap(source: TypedValue, map: Map<unknown, unknown>, target: Type): Conversion {
  return () => {
    const wanted = target.as(builtIn(MAP)) ?? target;
    const side = (value: unknown, at: number): unknown =>
      convert(typed(value, source.argument(MAP, at)), wanted.arg(at));
    const entries = [...map].map(([key, value]) => [side(key, 0), side(value, 1)] as const);
    if (target.raw.isInstance(map) && entries.every(([key, value]) => map.has(key) && map.get(key) === value))
      return map;
    const copy: Map<unknown, unknown> = target.raw.getName() === 'java.util.Properties' ? new Properties() : new Map();
    for (const [key, value] of entries) copy.set(key, value);
    return copy;
  };
}

/** A static `valueOf`, `of` or `from`, or else a constructor, that takes just such a value. */
function factoryOf(target: Class, source: Class): Method | ClassConstructor | undefined {
  const takesSource = (each: Executable): boolean =>
    each.isPublic() && each.getParameterCount() === 1 && each.getParameterTypes()[0].isSameAs(source);
  const methods = ['valueOf', 'of', 'from'].flatMap((name) => target.methodsNamed(name));
  return [...methods.filter((each) => each.isStatic()), ...target.getDeclaredConstructors()].find(takesSource);
}

function byFactory(source: TypedValue, target: Class): Conversion | undefined {
  const factory = target.isAbstract() ? undefined : factoryOf(target, source.javaClass);
  if (!factory) return undefined;
  return () => (factory instanceof Method ? factory.invoke(null, source.value) : factory.newInstance(source.value));
}
