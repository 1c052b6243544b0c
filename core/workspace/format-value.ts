// Values as Node's console prints them, on one line. It calls no getter, and never the `toString` of a user's class.
import { causeChain, getClass } from '../lang/index.ts';

const MAX_DEPTH = 2;
const MAX_ITEMS = 100;

/** The arguments of `console.log` as text. */
export function formatArguments(values: unknown[]): string {
  const rest = [...values];
  if (typeof rest[0] === 'string' && rest.length > 1) {
    const filled = (rest.shift() as string).replace(/%[sdifjoOc%]/g, (mark) => {
      if (mark === '%%') return '%';
      return rest.length > 0 ? substitute(mark, rest.shift()) : mark;
    });
    rest.unshift(filled);
  }
  return rest.map((value) => (typeof value === 'string' ? value : formatValue(value))).join(' ');
}

function substitute(mark: string, value: unknown): string {
  switch (mark) {
    case '%s':
      return isObject(value) &&
        [undefined, Object.prototype.toString, Array.prototype.toString].includes(value.toString)
        ? formatValue(value)
        : String(value);
    case '%d':
    case '%f':
      return formatValue(typeof value === 'bigint' ? value : Number(value));
    case '%i':
      return String(parseInt(String(value)));
    case '%j':
      return JSON.stringify(value);
    case '%c':
      return '';
    default:
      return formatValue(value);
  }
}

function formatValue(value: unknown, around: object[] = []): string {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return formatFunction(value.name, String(value).startsWith('class'));
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (around.includes(value)) return '[Circular]';
  if (value instanceof Error) return formatError(value, around);
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';

  const type = getClass(value);
  const name =
    value instanceof Map || value instanceof Set || value instanceof Promise
      ? value.constructor.name
      : type.getSimpleName();
  // The fields of the container's own objects would say nothing true about Spring's.
  const isMachinery = type.descriptor.origin === 'built-in' && !isPlain(value);
  if (isMachinery) return value.toString === Object.prototype.toString ? `${name} {}` : String(value);
  if (around.length > MAX_DEPTH) return `[${Array.isArray(value) ? 'Array' : name}]`;
  const inner = (item: unknown): string => formatValue(item, [...around, value]);
  if (Array.isArray(value)) return enclose('[', value, inner, ']');
  if (hasEntries(Set, value)) return enclose(`${name}(${value.size}) {`, [...value], inner, '}');
  if (hasEntries(Map, value))
    return enclose(`${name}(${value.size}) {`, [...value], (entry) => entry.map(inner).join(' => '), '}');
  const property = (key: string): string => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    return `${/^[a-z_$][\w$]*$/i.test(key) ? key : inner(key)}: ${'value' in descriptor ? inner(descriptor.value) : '[Getter]'}`;
  };
  return enclose(name === 'Object' ? '{' : `${name} {`, Object.keys(value), property, '}');
}

function formatFunction(name: string, isClass: boolean): string {
  if (isClass) return `[class ${name || '(anonymous)'}]`;
  return name ? `[Function: ${name}]` : '[Function (anonymous)]';
}

/** Its stack would be mostly the container's frames, so only its causes follow it. */
function formatError(error: Error, around: object[]): string {
  const text = error.message ? `${error.name}: ${error.message}` : error.name;
  if (around.length > 0) return `[${text}]`;
  const causes = causeChain(error).slice(1, MAX_ITEMS);
  return [
    text,
    ...causes.map((cause) => `Caused by: ${cause instanceof Error ? String(cause) : formatValue(cause)}`),
  ].join('\n');
}

function enclose<T>(open: string, items: T[], format: (item: T) => string, close: string): string {
  const shown = Array.from(items.slice(0, MAX_ITEMS), (item) => format(item));
  if (items.length > MAX_ITEMS) shown.push(`... ${items.length - MAX_ITEMS} more items`);
  return shown.length > 0 ? `${open} ${shown.join(', ')} ${close}` : open + close;
}

/** A class proxy of a collection inherits from it without being one. */
function hasEntries<C extends SetConstructor | MapConstructor>(type: C, value: object): value is C['prototype'] {
  try {
    return Reflect.get(type.prototype, 'size', value) >= 0;
  } catch {
    return false;
  }
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    Array.isArray(value) ||
    value instanceof Map ||
    value instanceof Set ||
    prototype === null ||
    prototype === Object.prototype
  );
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
