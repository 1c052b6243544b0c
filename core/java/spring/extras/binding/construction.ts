// Binding through a constructor: each parameter is looked up by its name, and an object among them is built in the same way.
import { isCollectionType, isValueType, TypeMismatchException } from '../../../../beans/index.ts';
import { erasureOf, IllegalStateException, type Class, type Parameter, type Type } from '../../../../lang/index.ts';
import { blankOf, isMap, type Access } from './access.ts';

export interface ValueResolver {
  resolveValue(name: string, type: Class): unknown;
  getNames(): Iterable<string>;
}

export class Construction {
  constructor(
    private readonly input: ValueResolver,
    private readonly access: Access,
    private readonly reject: (path: string, value: unknown, type: Class, failure: Error) => void,
    private readonly nameOf: (parameter: Parameter) => string,
  ) {}

  /** A value that cannot be converted is rejected, and its parameter is left blank. */
  build(type: Type, prefix: string = ''): unknown {
    const all = type.raw.getDeclaredConstructors();
    const shown = all.filter((each) => each.isPublic());
    const constructor =
      [shown, all].find(({ length }) => length === 1)?.[0] ?? all.find((each) => each.getParameterCount() === 0);
    if (!constructor) throw new IllegalStateException(`${type} has several constructors, and none is the one to bind.`);
    const args = constructor
      .getParameters()
      .map((each) => this.#valueAt(prefix + this.nameOf(each), each.getGenericType().at([each])));
    return constructor.newInstance(...args);
  }

  #valueAt(path: string, type: Type): unknown {
    const value = this.input.resolveValue(path, erasureOf(type)) ?? this.#partsAt(path, type);
    try {
      return this.access.converterFor(path, type).convert(value, type);
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
      this.reject(path, value, erasureOf(type), error);
      return blankOf(type);
    }
  }

  /** What the names below a path make: a list, a map or an object. */
  #partsAt(path: string, type: Type): unknown {
    const below = [...this.input.getNames()].flatMap((name) => (name.startsWith(path) ? name.slice(path.length) : []));
    const keys = [...new Set(below.flatMap((rest) => /^\[([^\]]*)\]/.exec(rest)?.[1] ?? []))];
    const at = (key: string): unknown => this.#valueAt(`${path}[${key}]`, type.args.at(-1) ?? type.arg(0));
    if (isMap(type)) return keys[0] ? new Map(keys.map((key) => [key, at(key)])) : null;
    if (isCollectionType(type.raw)) {
      const length = Math.max(...keys.map(Number)) + 1;
      if (length > this.access.growthLimit)
        throw new IllegalStateException(`A list grows to ${this.access.growthLimit} elements at most.`);
      return keys[0]
        ? Array.from({ length }, (_, index) => (keys.includes(String(index)) ? at(String(index)) : null))
        : null;
    }
    return !isValueType(type.raw) && below.some((rest) => rest.startsWith('.')) ? this.build(type, `${path}.`) : null;
  }
}
