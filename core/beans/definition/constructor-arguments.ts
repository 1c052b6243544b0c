import type { int } from '../../lang/index.ts';
import { appended, NONE } from '../../lang/lists.ts';
import { Located, overrideValue } from './values.ts';

const LABELS = Array.from({ length: 10 }, (_, at) => `arg${at}`);

export function argumentLabel(position: number): string {
  return LABELS[position] ?? `arg${position}`;
}

/** One argument, and what the definition says about the parameter that it is for. */
export class ValueHolder extends Located {
  /** @internal The parent definition that it came from. */
  inheritedFrom?: string;

  constructor(
    /** @internal */
    public value: unknown,
    /** @internal */
    public type: string | null = null,
    /** @internal */
    public name: string | null = null,
  ) {
    super();
  }

  getValue(): unknown {
    return this.value;
  }

  setValue(value: unknown): void {
    this.value = value;
  }

  getType(): string | null {
    return this.type;
  }

  getName(): string | null {
    return this.name;
  }

  /** @internal */
  copy(value: unknown = this.value): ValueHolder {
    const copy = new ValueHolder(value, this.type, this.name).at(this.source);
    copy.inheritedFrom = this.inheritedFrom;
    return copy;
  }
}

/**
 * The arguments of a constructor or a factory method: some at an index, and the rest matched by name, type or order.
 * @java org.springframework.beans.factory.config
 */
export class ConstructorArgumentValues {
  #indexed?: Map<number, ValueHolder>;
  #generic: ValueHolder[] = NONE;

  addIndexedArgumentValue(index: int, value: unknown, type?: string): void {
    const holder = value instanceof ValueHolder ? value : new ValueHolder(value, type);
    const previous = (this.#indexed ??= new Map<number, ValueHolder>()).get(index);
    this.#indexed.set(index, previous ? holder.copy(overrideValue(holder.value, previous.value)) : holder);
  }

  addGenericArgumentValue(value: unknown, type?: string): void {
    let holder = value instanceof ValueHolder ? value : new ValueHolder(value, type);
    const previous = holder.name === null ? undefined : this.#generic.find(({ name }) => name === holder.name);
    if (previous) {
      holder = holder.copy(overrideValue(holder.value, previous.value));
      this.#generic = this.#generic.filter((each) => each !== previous);
    }
    this.#generic = appended(this.#generic, holder);
  }

  addArgumentValues(other: ConstructorArgumentValues): void {
    other.#indexed?.forEach((holder, index) => this.addIndexedArgumentValue(index, holder.copy()));
    if (this.#generic.length === 0) this.#generic = other.#generic.map((holder) => holder.copy());
    else for (const holder of other.#generic) this.addGenericArgumentValue(holder.copy());
  }

  hasIndexedArgumentValue(index: int): boolean {
    return this.#indexed?.has(index) === true;
  }

  getIndexedArgumentValues(): Map<number, ValueHolder> {
    return new Map(this.#indexed);
  }

  getGenericArgumentValues(): ValueHolder[] {
    return [...this.#generic];
  }

  /** @internal In the order in which they are resolved: those with an index first. */
  entries(): { index: number | null; holder: ValueHolder; label: string }[] {
    if (!this.#indexed)
      return this.#generic.map((holder, at) => ({ index: null, holder, label: holder.name ?? argumentLabel(at) }));
    const indexed = [...this.#indexed].map(([index, holder]) => ({ index, holder }));
    return [...indexed, ...this.#generic.map((holder) => ({ index: null, holder }))].map(({ index, holder }, at) => ({
      index,
      holder,
      label:
        holder.name ??
        (index === null && indexed.length > 0 ? `arg+${at - indexed.length}` : argumentLabel(index ?? at)),
    }));
  }

  /** @internal The argument at a position, if all are given by index or none is. */
  inOrder(position: number): ValueHolder | undefined {
    if (!this.#indexed) return this.#generic[position];
    return this.#generic.length === 0 ? this.#indexed.get(position) : undefined;
  }

  getArgumentCount(): int {
    return (this.#indexed?.size ?? 0) + this.#generic.length;
  }

  isEmpty(): boolean {
    return this.getArgumentCount() === 0;
  }

  clear(): void {
    this.#indexed = undefined;
    this.#generic = NONE;
  }
}
