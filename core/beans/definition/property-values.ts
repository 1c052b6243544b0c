import type { int } from '../../lang/index.ts';
import { Located, overrideValue } from './values.ts';

/**
 * A property's name and its value, not yet resolved.
 * @java org.springframework.beans
 */
export class PropertyValue extends Located {
  /** @internal The parent definition that it came from. */
  inheritedFrom?: string;
  /** @internal Ignored when the class has no such property. */
  optional: boolean = false;
  /** @internal Text is converted once, so every instance of a prototype gets the same object. */
  converted?: { value: unknown };

  constructor(
    /** @internal */
    readonly name: string,
    /** @internal */
    public value: unknown,
  ) {
    super();
  }

  getName(): string {
    return this.name;
  }

  getValue(): unknown {
    return this.value;
  }

  setOptional(optional: boolean): void {
    this.optional = optional;
  }

  override toString(): string {
    return `bean property '${this.name}'`;
  }

  /** @internal */
  copy(value: unknown = this.value): PropertyValue {
    const copy = new PropertyValue(this.name, value).at(this.source);
    copy.inheritedFrom = this.inheritedFrom;
    copy.optional = this.optional;
    return copy;
  }
}

/** @java org.springframework.beans */
export interface PropertyValues extends Iterable<PropertyValue> {
  getPropertyValues(): PropertyValue[];
  getPropertyValue(name: string): PropertyValue | null;
  contains(name: string): boolean;
  isEmpty(): boolean;
}

/**
 * The properties of a definition, in the order in which they are set.
 * @java org.springframework.beans
 */
export class MutablePropertyValues implements PropertyValues {
  #values?: Map<string, PropertyValue>;
  #processed?: Set<string>;

  constructor(original?: PropertyValues | Map<string, unknown> | null) {
    if (original) this.addPropertyValues(original);
  }

  add(name: string, value: unknown): this {
    return this.addPropertyValue(name, value);
  }

  /** A value for a name that is there takes its place, or merges with it. */
  addPropertyValue(property: PropertyValue): this;
  addPropertyValue(name: string, value: unknown): this;
  addPropertyValue(first: PropertyValue | string, value?: unknown): this {
    const property = typeof first === 'string' ? new PropertyValue(first, value) : first;
    const previous = (this.#values ??= new Map<string, PropertyValue>()).get(property.name);
    this.#values.set(property.name, previous ? property.copy(overrideValue(property.value, previous.value)) : property);
    return this;
  }

  addPropertyValues(other: PropertyValues | Map<string, unknown>): this {
    if (other instanceof Map) for (const [name, value] of other) this.addPropertyValue(name, value);
    else for (const property of other.getPropertyValues()) this.addPropertyValue(property.copy());
    return this;
  }

  removePropertyValue(property: string | PropertyValue): void {
    this.#values?.delete(typeof property === 'string' ? property : property.name);
  }

  getPropertyValues(): PropertyValue[] {
    return this.#values ? [...this.#values.values()] : [];
  }

  getPropertyValueList(): PropertyValue[] {
    return this.getPropertyValues();
  }

  getPropertyValue(name: string): PropertyValue | null {
    return this.#values?.get(name) ?? null;
  }

  get(name: string): unknown {
    return this.getPropertyValue(name)?.value ?? null;
  }

  contains(name: string): boolean {
    return this.#values?.has(name) === true || this.#processed?.has(name) === true;
  }

  /** Marks a property that a post-processor sets, so that it counts as given. */
  registerProcessedProperty(name: string): void {
    (this.#processed ??= new Set()).add(name);
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  size(): int {
    return this.#values?.size ?? 0;
  }

  toString(): string {
    return [`PropertyValues: length=${this.size()}`, ...this].join('; ');
  }

  [Symbol.iterator](): Iterator<PropertyValue> {
    return this.getPropertyValues()[Symbol.iterator]();
  }
}
