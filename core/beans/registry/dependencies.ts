const EMPTY: ReadonlySet<string> = new Set();

/** A prototype adds the same pairs again and again, and only filing drops the repeats. */
const MAX_UNFILED = 100_000;

/** Who holds whom. It decides the order of destruction. */
export class Dependencies {
  readonly #dependents = new Map<string, Set<string>>();
  readonly #dependencies = new Map<string, Set<string>>();
  readonly #innerBeans = new Map<string, Set<string>>();
  /** Each name is followed by its dependent. They are filed when a question is asked, and most boots ask none. */
  readonly #unfiled: string[] = [];
  /** The list is written over, not made again. */
  #unfiledCount = 0;

  add(name: string, dependent: string): void {
    this.#unfiled[this.#unfiledCount++] = name;
    this.#unfiled[this.#unfiledCount++] = dependent;
    if (this.#unfiledCount > MAX_UNFILED) this.#file();
  }

  #file(): void {
    const pairs = this.#unfiled;
    for (let at = 0; at < this.#unfiledCount; at += 2) {
      addTo(this.#dependents, pairs[at], pairs[at + 1]);
      addTo(this.#dependencies, pairs[at + 1], pairs[at]);
    }
    this.#unfiledCount = 0;
  }

  addInnerBean(inner: string, outer: string): void {
    addTo(this.#innerBeans, outer, inner);
    this.add(inner, outer);
  }

  dependentsOf(name: string): ReadonlySet<string> {
    this.#file();
    return this.#dependents.get(name) ?? EMPTY;
  }

  dependenciesOf(name: string): ReadonlySet<string> {
    this.#file();
    return this.#dependencies.get(name) ?? EMPTY;
  }

  /** Whether `dependent` holds `name`, directly or through others. */
  isDependent(name: string, dependent: string): boolean {
    if (this.dependenciesOf(dependent).size === 0) return false;
    const reached = new Set(this.dependentsOf(name));
    for (const each of reached) for (const further of this.dependentsOf(each)) reached.add(further);
    return reached.has(dependent);
  }

  takeDependents(name: string): ReadonlySet<string> {
    this.#file();
    return take(this.#dependents, name);
  }

  takeInnerBeans(name: string): ReadonlySet<string> {
    return take(this.#innerBeans, name);
  }

  forget(name: string): void {
    this.#file();
    for (const dependency of take(this.#dependencies, name)) this.#dependents.get(dependency)?.delete(name);
  }

  clear(): void {
    this.#unfiledCount = 0;
    this.#dependents.clear();
    this.#dependencies.clear();
    this.#innerBeans.clear();
  }
}

function addTo(sets: Map<string, Set<string>>, key: string, value: string): void {
  const set = sets.get(key);
  if (set) set.add(value);
  else sets.set(key, new Set<string>().add(value));
}

function take(sets: Map<string, Set<string>>, key: string): ReadonlySet<string> {
  const set = sets.get(key) ?? EMPTY;
  sets.delete(key);
  return set;
}
