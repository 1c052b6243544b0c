// The conversions that need no set-up: Spring's default property editors, and what it tries when there is none.
import { BIG_NUMBERS, parseJavaNumber, parseLocale, Pattern, Properties } from '../../jdk/index.ts';
import {
  arrayClassOf,
  BOOLEAN,
  CHARACTER,
  CLASS,
  getClass,
  IllegalArgumentException,
  isClassLike,
  NUMBER,
  overloadFor,
  STRING,
  toClass,
  type Class,
  type ClassLoader,
} from '../../lang/index.ts';

export const UNSUPPORTED: unique symbol = Symbol('unsupported');

export const TRUE_WORDS: readonly string[] = ['true', 'on', 'yes', '1'];
export const FALSE_WORDS: readonly string[] = ['false', 'off', 'no', '0'];

const FROM_TEXT = new Map<string, (text: string, type: Class, loader: ClassLoader) => unknown>([
  [BOOLEAN, toBoolean],
  [CHARACTER, toCharacter],
  [CLASS, (text, _type, loader) => (text.trim() ? classNamed(text.trim(), loader) : null)],
  ['java.util.Properties', toProperties],
  ['java.util.regex.Pattern', (text) => Pattern.compile(text)],
  ['java.util.Date', toDate],
  ['java.util.Locale', (text) => parseLocale(text)],
]);

/** The static method with which each of these reads text. */
const PARSERS = new Map([
  ['java.nio.charset.Charset', 'forName'],
  ['java.nio.file.Path', 'of'],
  ['java.time.ZoneId', 'of'],
  ['java.util.Currency', 'getInstance'],
  ['java.util.TimeZone', 'getTimeZone'],
  ['java.util.UUID', 'fromString'],
]);

export function readsText(type: Class): boolean {
  return FROM_TEXT.has(type.getName()) || PARSERS.has(type.getName());
}

export function convertScalar(value: unknown, type: Class, loader: ClassLoader): unknown {
  const boxed = type.boxed();
  const parseBig = BIG_NUMBERS.get(type.getName());
  if (parseBig && (typeof value !== 'object' || getClass(value).getSuperclass()?.getName() === NUMBER)) {
    const text = String(value).replace(/\s+/g, '');
    const isCut = typeof value !== 'string' && type.getSimpleName() === 'BigInteger';
    return text ? parseBig(isCut ? text.replace(/\.\d*$/, '') : text) : null;
  }
  const isNumeric = boxed.supertypes().has(loader.resolve(NUMBER));
  if (typeof value === 'string')
    return isNumeric ? parseJavaNumber(value, type.getName()) : fromText(value, type, loader);
  if (isNumeric && BIG_NUMBERS.has(getClass(value).getName()) && !type.isInstance(value)) {
    const text = String(value);
    return narrow(/^-?\d+$/.test(text) ? BigInt(text) : Number(text), boxed);
  }
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (isNumeric) return narrow(value, boxed);
  } else if (boxed.getName() === CLASS && isClassLike(value)) {
    return toClass(value);
  }
  if (type.isInstance(value) || (typeof value === 'function' && type.isInterface())) return value;
  return type.getName() === STRING && typeof value !== 'object' && typeof value !== 'function'
    ? String(value)
    : UNSUPPORTED;
}

function fromText(text: string, type: Class, loader: ClassLoader): unknown {
  const convert = FROM_TEXT.get(type.boxed().getName());
  if (convert) return convert(text, type, loader);
  if (type.isEnum()) return toEnum(text.trim(), type);
  if (type.isAssignableFrom(String)) return text;
  const parsers = type.methodsNamed(PARSERS.get(type.getName()) ?? '').filter((each) => each.isStatic());
  if (parsers.length > 0) return text.trim() === '' ? null : overloadFor(parsers, [text]).invoke(null, text.trim());

  const takesText = type.isAbstract()
    ? undefined
    : type
        .getDeclaredConstructors()
        .find((each) => each.isPublic() && each.getParameterTypes().join() === `class ${STRING}`);
  try {
    return takesText ? takesText.newInstance(text) : constantOf(text.trim(), type);
  } catch (error) {
    // Spring has editors for the JDK's classes, and those report what is wrong. Any other constructor is only a guess.
    if (type.descriptor.origin === 'built-in') throw error;
    return UNSUPPORTED;
  }
}

function classNamed(name: string, loader: ClassLoader): Class {
  return name.endsWith('[]') ? arrayClassOf(classNamed(name.slice(0, -2), loader)) : loader.loadClass(name);
}

function toBoolean(text: string, type: Class): boolean | null {
  const word = text.trim().toLowerCase();
  if (word === '' && !type.isPrimitive()) return null;
  if (TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)) return TRUE_WORDS.includes(word);
  throw new IllegalArgumentException(`"${text}" is neither true nor false.`);
}

function toCharacter(text: string, type: Class): string | null {
  if (text === '' && !type.isPrimitive()) return null;
  if (/^\\u[\da-f]{4}$/i.test(text)) return String.fromCharCode(parseInt(text.slice(2), 16));
  if (text.length === 1) return text;
  throw new IllegalArgumentException(`"${text}" is not one character.`);
}

function toProperties(text: string): Properties {
  const properties = new Properties();
  properties.load(text);
  return properties;
}

/** Spring has no editor for dates, but finds `Date(String)`. That reads slashes, the month before the day, and no hyphens. */
function toDate(text: string): unknown {
  const parts = /^(\d{1,4})\/(\d\d?)\/(\d{1,4})(?: (\d\d?):(\d\d)(?::(\d\d))?)?$/.exec(text.trim());
  if (!parts) return UNSUPPORTED;
  const [a, b, c, hours, minutes, seconds] = parts.slice(1).map((part) => Number(part ?? 0));
  const [year, month, day] = parts[1].length === 4 ? [a, b, c] : [c, a, b];
  return year < 100 ? UNSUPPORTED : new Date(year, month - 1, day, hours, minutes, seconds);
}

function toEnum(name: string, type: Class): unknown {
  if (name === '') return null;
  // A constant of a string enum is text too, and it need not spell its name.
  return type.enumConstant(name) ?? (type.isInstance(name) ? name : UNSUPPORTED);
}

/** The name of a static field that holds an instance of its own class stands for that instance. */
function constantOf(name: string, type: Class): unknown {
  const field = type.findField(name);
  const value = field?.isStatic() && field.isPublic() ? field.get(null) : null;
  return type.isInstance(value) ? value : UNSUPPORTED;
}

/** A fraction is cut off, as Java's `intValue()` does, but a number that is too large is refused. */
function narrow(value: number | bigint, type: Class): unknown {
  if (/Number|Double|Float/.test(type.getName())) return type.getName() === NUMBER ? value : Number(value);
  const whole = typeof value === 'bigint' ? value : Math.trunc(value);
  try {
    return parseJavaNumber(Number.isFinite(Number(whole)) ? BigInt(whole).toString() : String(whole), type.getName());
  } catch {
    throw new IllegalArgumentException(`${value} is too large for ${type.getSimpleName()}.`);
  }
}
