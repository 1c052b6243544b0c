import type { AnnotatedElement } from './annotations.ts';
import type { TypeRef } from './descriptors.ts';
import { NONE } from './lists.ts';
import { OBJECT } from './native-types.ts';
import { ClassLoader, type Class } from './reflection.ts';

export type TypeBindings = (variable: string) => Type | undefined;

/** A class with its generic arguments, as far as they are known. */
export class Type {
  /** The field, parameter or accessors that have this type, for a converter that goes by their annotations. */
  declare places?: readonly AnnotatedElement[];

  constructor(
    readonly raw: Class,
    readonly args: readonly Type[] = NONE,
    /** `?`, or a type variable that nothing binds. Then `raw` is its bound. */
    readonly open: boolean = false,
    /** Written as `T[]`. */
    readonly array: boolean = false,
    /** The `T` of a `Record<string, T>`. */
    readonly values?: Type,
    /** Written as this type of JavaScript's, which Java lacks. */
    readonly script?: string,
  ) {}

  static wildcard(bound: Class = ClassLoader.builtIn.resolve(OBJECT)): Type {
    return new Type(bound, [], true);
  }

  static resolve(ref: TypeRef, loader: ClassLoader, bindings: TypeBindings): Type {
    if (ref.variable) return bindings(ref.name) ?? Type.wildcard();
    const args = ref.args?.map((argument) => Type.resolve(argument, loader, bindings));
    if (ref.name === '?') return Type.wildcard(args?.[0]?.raw);
    if (!args && !ref.array && !ref.values && !ref.script) return loader.resolve(ref.name).type;
    const values = ref.values && Type.resolve(ref.values, loader, bindings);
    return new Type(loader.resolve(ref.name), args, false, ref.array, values, ref.script);
  }

  /** The same at these places, which its elements share. */
  at(places: readonly (AnnotatedElement | null)[]): Type {
    const args = this.args.map((each) => each.at(places));
    const copy = new Type(this.raw, args, this.open, this.array, this.values, this.script);
    copy.places = places.filter((each) => each !== null);
    return copy;
  }

  /** A generic argument, or a wildcard where there is none. */
  arg(index: number): Type {
    return this.args[index] ?? Type.wildcard();
  }

  /** What the type parameters of `raw` stand for. */
  get bindings(): TypeBindings {
    return (variable) => {
      const parameters = this.raw.descriptor.typeParameters ?? [];
      const index = parameters.findIndex(({ name }) => name === variable);
      const bound = parameters[index]?.bound;
      return (
        this.args[index] ?? (bound && !bound.variable ? Type.wildcard(this.raw.loader.resolve(bound.name)) : undefined)
      );
    };
  }

  /** This type seen as one of its supertypes: `UserStore` as `Store<User>`. */
  as(supertype: Class): Type | null {
    if (this.raw === supertype) return this;
    if (!this.raw.supertypes().has(supertype)) return null;
    const { superclass, interfaces = [] } = this.raw.descriptor;
    // What it declares itself comes first: an `Integer` is a `Comparable<Integer>`, whatever `Number` is.
    const declared = interfaces.filter(({ name, args }) => args?.length && name === supertype.getName());
    for (const ref of superclass ? [...declared, superclass, ...interfaces] : interfaces) {
      const found = Type.resolve(ref, this.raw.loader, this.bindings).as(supertype);
      if (found) return found;
    }
    return supertype.type;
  }

  /** Java's assignability, with invariant arguments. An open argument of `other` fits only when `lenient`. */
  isAssignableFrom(other: Type, lenient: boolean = false): boolean {
    if (!this.raw.isAssignableFrom(other.raw)) return false;
    const seen = this.args.length > 0 ? other.as(this.raw) : null;
    return !seen || this.args.every((argument, index) => argument.#contains(seen.arg(index), lenient));
  }

  #contains(other: Type, lenient: boolean): boolean {
    if (this.open && this.raw.isAssignableFrom(other.raw)) return true;
    if (other.open) return lenient;
    return (
      isSameArgument(this.raw, other.raw) && this.args.every((each, index) => each.#contains(other.arg(index), lenient))
    );
  }

  toString(): string {
    if (this.open) return this.raw.getName() === OBJECT ? '?' : `? extends ${this.raw.getSimpleName()}`;
    if (this.array) return `${this.arg(0)}[]`;
    return (this.script ?? this.raw.getSimpleName()) + (this.args.length > 0 ? `<${this.args.join(', ')}>` : '');
  }
}

/** TypeScript's `number` is a `Number`, and stands for any kind of number. In Java alone they are different arguments. */
function isSameArgument(a: Class, b: Class): boolean {
  if (a.boxed() === b.boxed()) return true;
  return a.isSameAs(b) && ClassLoader.current.classes().some(({ descriptor }) => descriptor.origin === 'typescript');
}
