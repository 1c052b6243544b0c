import {
  Box,
  boxedAs,
  causeChain,
  Class,
  Enum,
  getClass,
  isClassLike,
  OBJECT,
  OPTIONAL,
  Throwable,
  toClass,
  type Executable,
  type Field,
  type SourceRange,
} from '../lang/index.ts';
import { appended, NONE } from '../lang/lists.ts';
import type {
  ContextId,
  ErrorSnapshot,
  ExceptionSnapshot,
  FieldSnapshot,
  MethodSnapshot,
  ObjectId,
  ValueSnapshot,
} from './events.ts';

export interface BeanIdentity {
  context?: ContextId;
  bean?: string;
}

const MAX_TEXT = 500;
const MAX_ITEMS = 20;
const MAX_FIELDS = 40;
const MAX_CAUSES = 12;

/** What is kept about an object that the trace has mentioned. */
interface Known {
  readonly id: ObjectId;
  /** Of a bean or a proxy. The trace follows its fields by itself, so a value that holds it only points at it. */
  identity: BeanIdentity | undefined;
  /** That pointer, which every mention of the bean shares. */
  pointer: ValueSnapshot | undefined;
  /** What `changedFields` last gave. */
  shown: readonly FieldSnapshot[];
}

/**
 * For collections that do not keep their contents where JavaScript does. Each gives the contents, null if reading them
 * would run users' code, or undefined for a collection that it does not know.
 */
export const peekers: ((collection: object) => { size: number; items: Iterable<unknown> } | null | undefined)[] = [];

/** Turns live values into plain data. It calls no getter and no `toString`, so watching changes nothing. */
export class Snapshotter {
  readonly #known = new WeakMap<object, Known>();
  readonly #unread = new WeakSet<object>();
  #objects = 0;

  /** Where in the user's files an exception was thrown. A run's tracer can tell, since the run has the compiled code. */
  locate(_error: Error): SourceRange | undefined {
    return undefined;
  }

  #know(object: object): Known {
    let known = this.#known.get(object);
    if (!known)
      this.#known.set(object, (known = { id: ++this.#objects, identity: undefined, pointer: undefined, shown: NONE }));
    return known;
  }

  idOf(object: object): ObjectId {
    return this.#know(object).id;
  }

  /** The id of an object. A bean that is a string or a number has none. */
  instance(value: unknown): ObjectId | undefined {
    return isObject(value) ? this.idOf(value) : undefined;
  }

  /** Notes that an object is a bean, or a proxy of one, and gives its id. The first bean that it was stays. */
  follow(value: unknown, identity: BeanIdentity): ObjectId | undefined {
    if (!isObject(value)) return undefined;
    const known = this.#know(value);
    known.identity ??= identity;
    return known.id;
  }

  /** For a collection that would make its elements if it were looked into. */
  leaveUnread(value: unknown): void {
    if (isObject(value)) this.#unread.add(value);
  }

  beanOf(value: unknown): BeanIdentity | undefined {
    return isObject(value) ? this.#known.get(value)?.identity : undefined;
  }

  value(value: unknown, depth: number = 2): ValueSnapshot {
    if (value === undefined) return { kind: 'void' };
    if (value === null) return { kind: 'null' };
    if (typeof value === 'string') return { kind: 'text', text: clip(value) };
    if (value instanceof Enum) return { kind: 'literal', text: value.constantName };
    if (value instanceof Box && value.kind === 'char') return { kind: 'literal', text: `'${value}'` };
    if (!isObject(value)) return { kind: 'literal', text: String(value) };
    if (value instanceof Class || typeof value === 'function') {
      return { kind: 'literal', text: isClassLike(value) ? `${toClass(value).getSimpleName()}.class` : 'function' };
    }
    const known = this.#know(value);
    if (known.pointer) return known.pointer;
    const { id } = known;
    const type = getClass(value);
    const isUnread = this.#unread.has(value);
    const collection = isUnread || !isCollection(value) ? undefined : this.#collection(value, id, depth);
    if (collection) return collection;
    if (known.identity) return (known.pointer = { kind: 'object', id, className: type.getName(), fields: undefined });
    const fields = isUnread || depth <= 0 || isMachinery(type) ? undefined : this.#fields(value, depth - 1);
    return { kind: 'object', id, className: type.getName(), fields };
  }

  #collection(value: object, id: ObjectId, depth: number): ValueSnapshot | undefined {
    const inner = (item: unknown): ValueSnapshot => this.value(item ?? null, depth - 1);
    const limit = depth > 0 ? MAX_ITEMS : 0;
    const peeked = peekers.map((peek) => peek(value)).find((each) => each !== undefined);
    if (peeked === null) return undefined;
    if (Array.isArray(value))
      return {
        kind: 'list',
        id,
        size: value.length,
        items: take(Array.prototype.values.call(value), limit).map(inner),
      };
    try {
      if (value instanceof Set) {
        const items = take(peeked?.items ?? Set.prototype.values.call(value), limit);
        return { kind: 'set', id, size: peeked?.size ?? sizeOf(Set, value), items: items.map(inner) };
      }
      const entries = take(peeked?.items ?? Map.prototype.entries.call(value), limit) as unknown[][];
      return {
        kind: 'map',
        id,
        size: peeked?.size ?? sizeOf(Map, value),
        entries: entries.map(([k, v]) => [inner(k), inner(v)]),
      };
    } catch {
      // A class proxy of a collection inherits from it without being one.
      return undefined;
    }
  }

  /** The object's own data properties, unless they are as this last gave them. */
  changedFields(object: object): FieldSnapshot[] | undefined {
    const known = this.#know(object);
    const fields = this.#fields(object, 2);
    return isSameData(fields, known.shown) ? undefined : (known.shown = fields);
  }

  #fields(object: object, depth: number): FieldSnapshot[] {
    const declared = javaFieldsOf(object);
    let fields: FieldSnapshot[] = [];
    for (const key of Object.keys(object)) {
      const field = declared?.get(key);
      const property = declared && !field ? undefined : Object.getOwnPropertyDescriptor(object, key);
      if (!property || !('value' in property)) continue;
      const value: unknown = field ? boxedAs(property.value, field.getType()) : property.value;
      fields = appended(fields, { name: field?.getName() ?? key, value: this.value(value ?? null, depth) });
      if (fields.length === MAX_FIELDS) break;
    }
    return fields;
  }

  method(method: Executable): MethodSnapshot {
    const className = method.getDeclaringClass().getName();
    return { className, name: method.getName(), signature: method.signature(), source: method.source };
  }

  error(error: unknown): ErrorSnapshot {
    const chain = error == null ? [error] : causeChain(error);
    const kept =
      chain.length > MAX_CAUSES ? [...chain.slice(0, MAX_CAUSES / 2), ...chain.slice(-MAX_CAUSES / 2)] : chain;
    return kept.map((link) => this.#exception(link));
  }

  #exception(error: unknown): ExceptionSnapshot {
    if (!(error instanceof Error)) {
      const message = isObject(error) ? '' : clip(String(error));
      return {
        id: isObject(error) ? this.idOf(error) : 0,
        className: error == null ? 'null' : getClass(error).getName(),
        message,
      };
    }
    const { beanName, source } = error as { beanName?: unknown; source?: SourceRange };
    const isOurs = error instanceof Throwable && getClass(error).descriptor.origin === 'built-in';
    const diagnosis = error instanceof Throwable ? error.diagnosis : undefined;
    return {
      id: this.idOf(error),
      className: getClass(error).getName(),
      message: clip(String(error.message), MAX_TEXT * 4),
      bean: isOurs && typeof beanName === 'string' ? beanName : undefined,
      source: diagnosis?.source ?? (isOurs ? source : undefined) ?? this.locate(error),
      diagnosis,
    };
  }
}

/** The fields of the container's own objects would say nothing true about Spring's. */
function isMachinery({ descriptor: { origin, name } }: Class): boolean {
  return origin === 'generated' || (origin === 'built-in' && name !== OBJECT && name !== OPTIONAL);
}

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null && !(value instanceof Box)) || typeof value === 'function';
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

const javaFields = new WeakMap<Class, Map<string, Field> | null>();

/** The fields of an object of running Java, by the properties that hold them. */
function javaFieldsOf(object: object): Map<string, Field> | null {
  const type = getClass(object);
  if (!javaFields.has(type)) {
    const written = type.hierarchy().filter((each) => each.descriptor.origin === 'java' && !each.isHollow());
    const fields = written.flatMap((each) => each.getDeclaredFields());
    javaFields.set(type, written.length > 0 ? new Map(fields.map((field) => [field.key, field])) : null);
  }
  return javaFields.get(type)!;
}

function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((each, at) => isSameData(each, b[at]));
  // Two snapshots of one kind have the same keys.
  for (const key in a) if (!isSameData(a[key as keyof object], b[key as keyof object])) return false;
  return true;
}

function sizeOf(type: SetConstructor | MapConstructor, collection: object): number {
  return Reflect.get(type.prototype, 'size', collection) as number;
}

function clip(text: string, limit: number = MAX_TEXT): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

function take<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (taken.length >= limit) break;
    taken.push(item);
  }
  return taken;
}
