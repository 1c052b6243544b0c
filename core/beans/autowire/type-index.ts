import { addToGroup } from '../../lang/groups.ts';
import type { Class } from '../../lang/index.ts';
import { appended, NONE } from '../../lang/lists.ts';

class Entry {
  /** The classes under whose supertypes it is listed. */
  classes: Class[] = NONE;
  isPending: boolean = false;

  constructor(
    readonly name: string,
    /** Its place in the order of registration. */
    readonly position: number,
  ) {}
}

/**
 * For each type, the beans that may be of it, so that a look-up by type does not go through every bean. It may list too
 * many, and never too few. It does no work until the first look-up.
 */
export class TypeIndex {
  readonly #entries = new Map<string, Entry>();
  readonly #byType = new Map<Class, Entry[]>();
  /** It is filled only once a look-up asks for labels. */
  #byLabel: Map<string, Entry[]> | undefined;
  /** Beans whose type can change or is costly to learn, such as FactoryBeans. They are listed for every type. */
  readonly #unpredictable = new Set<Entry>();
  /** Names that have no entry yet, in order. */
  #added: string[] = [];
  #pending: Entry[] = [];
  #nextPending = 0;
  #nextPosition = 0;

  /** `typesOf` gives the classes that a bean is known by, or null if it is unpredictable. */
  constructor(
    private readonly typesOf: (name: string) => Class[] | null,
    private readonly labelsOf: (name: string) => string[],
  ) {}

  add(name: string): void {
    this.#added.push(name);
  }

  remove(name: string): void {
    this.#enterAdded();
    this.#entries.delete(name);
  }

  /** Looks at the bean again before the next look-up, unless it is listed as `known` already. */
  refresh(name: string, known?: Class): void {
    const entry = this.#entries.size > 0 ? this.#entries.get(name) : undefined;
    if (entry && !(known && entry.classes.includes(known) && !this.#unpredictable.has(entry))) this.#queue(entry);
  }

  refreshAll(): void {
    for (const entry of this.#entries.values()) this.#queue(entry);
  }

  /** In the order of registration. */
  namesFor(type: Class): string[] {
    this.#catchUp();
    return this.#namesOf(this.#byType.get(type.boxed()) ?? NONE);
  }

  /** The beans that may have one of the labels, by which a qualifier knows them. They may be of any type. */
  namesLabelled(labels: string[]): string[] {
    if (!this.#byLabel) this.refreshAll();
    const byLabel = (this.#byLabel ??= new Map<string, Entry[]>());
    this.#catchUp();
    return this.#namesOf(labels.flatMap((label) => byLabel.get(label) ?? NONE));
  }

  #namesOf(entries: readonly Entry[]): string[] {
    const all = this.#unpredictable.size > 0 ? entries.concat([...this.#unpredictable]) : entries;
    return (all.length > 1 ? [...new Set(all)] : all)
      .filter((entry) => this.#isCurrent(entry))
      .sort((a, b) => a.position - b.position)
      .map(({ name }) => name);
  }

  countOf(type: Class): number {
    this.#catchUp();
    return this.#byType.get(type.boxed())?.length ?? 0;
  }

  #isCurrent(entry: Entry): boolean {
    return this.#entries.get(entry.name) === entry;
  }

  #queue(entry: Entry): void {
    if (!entry.isPending) this.#pending.push(entry);
    entry.isPending = true;
  }

  #enterAdded(): void {
    for (const name of this.#added) {
      let entry = this.#entries.get(name);
      if (!entry) this.#entries.set(name, (entry = new Entry(name, this.#nextPosition++)));
      this.#queue(entry);
    }
    this.#added = [];
  }

  /** Learning a type may lead to another look-up, which then goes on from the same place. */
  #catchUp(): void {
    if (this.#added.length + this.#pending.length === 0) return;
    this.#enterAdded();
    while (this.#nextPending < this.#pending.length) {
      const entry = this.#pending[this.#nextPending++];
      entry.isPending = false;
      if (this.#isCurrent(entry)) this.#index(entry);
    }
    this.#pending = [];
    this.#nextPending = 0;
  }

  #index(entry: Entry): void {
    const types = this.typesOf(entry.name);
    if (!types) return void this.#unpredictable.add(entry);
    this.#unpredictable.delete(entry);
    for (const type of types) if (!entry.classes.includes(type)) this.#list(entry, type);
    if (this.#byLabel && types.length > 0)
      for (const label of this.labelsOf(entry.name)) addToGroup(this.#byLabel, label, entry);
  }

  #list(entry: Entry, type: Class): void {
    for (const supertype of type.boxed().supertypes()) {
      if (!isListedAs(entry, supertype)) addToGroup(this.#byType, supertype, entry);
    }
    entry.classes = appended(entry.classes, type);
  }
}

function isListedAs({ classes }: Entry, type: Class): boolean {
  return classes.length > 0 && classes.some((listed) => listed.boxed().supertypes().has(type));
}
