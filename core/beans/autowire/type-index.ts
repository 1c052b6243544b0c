import type { Class } from '../../lang/index.ts';

/**
 * For each type, the beans that may be of it, so that a look-up by type does not go through every bean. It may list too
 * many, and never too few.
 */
export class TypeIndex {
  readonly #positions = new Map<string, number>();
  readonly #byType = new Map<Class, Set<string>>();
  /** Beans whose type can change or is costly to learn, such as FactoryBeans. They are listed for every type. */
  readonly #unpredictable = new Set<string>();
  #pending = new Set<string>();
  #nextPosition = 0;

  /** `typesOf` gives the classes that a bean is known by, or null if it is unpredictable. */
  constructor(private readonly typesOf: (name: string) => Class[] | null) {}

  add(name: string): void {
    if (!this.#positions.has(name)) this.#positions.set(name, this.#nextPosition++);
    this.#pending.add(name);
  }

  remove(name: string): void {
    this.#positions.delete(name);
  }

  /** Looks at the bean again before the next look-up. */
  refresh(name: string): void {
    if (this.#positions.has(name)) this.#pending.add(name);
  }

  refreshAll(): void {
    this.#byType.clear();
    this.#unpredictable.clear();
    this.#pending = new Set(this.#positions.keys());
  }

  /** In the order of registration. */
  namesFor(type: Class): string[] {
    this.#catchUp();
    const names = new Set([...(this.#byType.get(type.boxed()) ?? []), ...this.#unpredictable]);
    const position = (name: string): number => this.#positions.get(name) ?? -1;
    return [...names].filter((name) => position(name) >= 0).sort((a, b) => position(a) - position(b));
  }

  countOf(type: Class): number {
    this.#catchUp();
    return this.#byType.get(type.boxed())?.size ?? 0;
  }

  #catchUp(): void {
    for (const name of this.#pending) {
      this.#pending.delete(name);
      if (this.#positions.has(name)) this.#index(name);
    }
  }

  #index(name: string): void {
    const types = this.typesOf(name);
    if (types) this.#unpredictable.delete(name);
    else this.#unpredictable.add(name);
    for (const type of types ?? []) {
      for (const supertype of type.boxed().supertypes()) {
        this.#byType.set(supertype, (this.#byType.get(supertype) ?? new Set<string>()).add(name));
      }
    }
  }
}
