import {
  causeChain,
  Class,
  getClass,
  isClassLike,
  Throwable,
  toClass,
  type Executable,
  type SourceRange,
} from '../lang/index.ts';
import { appended } from '../lang/lists.ts';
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
const MAX_CAUSES = 12;

/** Turns live values into plain data. It calls no getter and no `toString`, so watching changes nothing. */
export class Snapshotter {
  readonly #ids = new WeakMap<object, ObjectId>();
  /** Beans and proxies. The trace follows their fields by itself, so a value that holds one only points at it. */
  readonly #followed = new WeakMap<object, BeanIdentity>();
  readonly #unread = new WeakSet<object>();
  #objects = 0;

  /** Where in the user's files an exception was thrown. The workspace supplies this, since it knows the compiled code. */
  locate: (error: Error) => SourceRange | undefined = () => undefined;

  idOf(object: object): ObjectId {
    let id = this.#ids.get(object);
    if (id === undefined) this.#ids.set(object, (id = ++this.#objects));
    return id;
  }

  /** The id of an object. A bean that is a string or a number has none. */
  instance(value: unknown): ObjectId | undefined {
    return isObject(value) ? this.idOf(value) : undefined;
  }

  /** Notes that an object is a bean, or a proxy of one, and gives its id. The first bean that it was stays. */
  follow(value: unknown, identity: BeanIdentity): ObjectId | undefined {
    if (isObject(value) && !this.#followed.has(value)) this.#followed.set(value, identity);
    return this.instance(value);
  }

  /** For a collection that would make its elements if it were looked into. */
  leaveUnread(value: unknown): void {
    if (isObject(value)) this.#unread.add(value);
  }

  beanOf(value: unknown): BeanIdentity | undefined {
    return isObject(value) ? this.#followed.get(value) : undefined;
  }

  value(value: unknown, depth: number = 2): ValueSnapshot {
    if (value === undefined) return { kind: 'void' };
    if (value === null) return { kind: 'null' };
    if (typeof value === 'string') return { kind: 'text', text: clip(value) };
    if (!isObject(value)) return { kind: 'literal', text: String(value) };
    if (value instanceof Class || typeof value === 'function') {
      return { kind: 'literal', text: isClassLike(value) ? `${toClass(value).getSimpleName()}.class` : 'function' };
    }
    const id = this.idOf(value);
    if (this.#unread.has(value)) return { kind: 'object', id, className: getClass(value).getName() };
    const inner = (item: unknown): ValueSnapshot => this.value(item ?? null, depth - 1);
    const limit = depth > 0 ? MAX_ITEMS : 0;
    if (Array.isArray(value)) {
      return {
        kind: 'list',
        id,
        size: value.length,
        items: take(Array.prototype.values.call(value), limit).map(inner),
      };
    }
    try {
      if (value instanceof Set) {
        return {
          kind: 'set',
          id,
          size: sizeOf(Set, value),
          items: take(Set.prototype.values.call(value), limit).map(inner),
        };
      }
      if (value instanceof Map) {
        const entries = take<[unknown, unknown]>(Map.prototype.entries.call(value), limit);
        return { kind: 'map', id, size: sizeOf(Map, value), entries: entries.map(([k, v]) => [inner(k), inner(v)]) };
      }
    } catch {
      // A class proxy of a collection inherits from it without being one.
    }
    const type = getClass(value);
    const isOpaque = depth <= 0 || this.#followed.has(value) || isMachinery(type);
    return {
      kind: 'object',
      id,
      className: type.getName(),
      fields: isOpaque ? undefined : this.fields(value, depth - 1),
    };
  }

  /** The object's own data properties. */
  fields(object: object, depth: number = 2): FieldSnapshot[] {
    let fields: FieldSnapshot[] = [];
    for (const name of Object.keys(object).slice(0, MAX_ITEMS * 2)) {
      const property = Object.getOwnPropertyDescriptor(object, name);
      if (property && 'value' in property)
        fields = appended(fields, { name, value: this.value(property.value ?? null, depth) });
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
  return origin === 'generated' || (origin === 'built-in' && name !== 'java.lang.Object');
}

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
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
