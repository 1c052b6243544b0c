// Small JDK classes that expressions and bean definitions often name.
import { IllegalArgumentException } from '../lang/exceptions.ts';
import type { double, int } from '../lang/numbers.ts';
import { javaString } from './java-objects.ts';

/**
 * An identifier of 128 bits.
 * @java java.util
 */
export class UUID {
  private constructor(private readonly text: string) {}

  static randomUUID(): UUID {
    // `crypto.randomUUID` exists only in secure contexts.
    const random = crypto.getRandomValues(new Uint8Array(36));
    const digit = (mark: string, at: number): string =>
      (mark === 'x' ? random[at] & 15 : 8 | (random[at] & 3)).toString(16);
    return new UUID('xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit));
  }

  static fromString(name: string): UUID {
    const parts = name.toLowerCase().split('-');
    if (/^[\da-f]+(-[\da-f]+){4}$/i.test(name) && name.length <= 36)
      return new UUID([8, 4, 4, 4, 12].map((width, at) => parts[at].padStart(width, '0').slice(-width)).join('-'));
    throw new IllegalArgumentException(`"${name}" is not a UUID.`);
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && other.text === this.text;
  }

  toString(): string {
    return this.text;
  }
}

/**
 * Random numbers. It takes no seed.
 * @java java.util
 */
export class Random {
  nextInt(): int;
  nextInt(bound: int): int;
  nextInt(bound?: int): int {
    if (bound === undefined) return (Math.random() * 2 ** 32) | 0;
    if (bound <= 0) throw new IllegalArgumentException(`The bound must be above 0, and it is ${bound}.`);
    return Math.floor(Math.random() * bound);
  }

  nextDouble(): double {
    return Math.random();
  }

  nextBoolean(): boolean {
    return Math.random() < 0.5;
  }
}

/**
 * Text that grows.
 * @java java.lang
 */
export class StringBuilder {
  private text: string;

  constructor();
  constructor(str: string);
  constructor(capacity: int);
  constructor(start?: string | int) {
    this.text = typeof start === 'string' ? start : '';
  }

  append(value: unknown): StringBuilder {
    this.text += javaString(value);
    return this;
  }

  reverse(): StringBuilder {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  length(): int {
    return this.text.length;
  }

  toString(): string {
    return this.text;
  }
}

/**
 * Text that grows.
 * @java java.lang
 */
export class StringBuffer extends StringBuilder {}

/**
 * A counter.
 * @java java.util.concurrent.atomic
 */
export class AtomicInteger {
  private value: int;

  constructor();
  constructor(initialValue: int);
  constructor(initialValue: int = 0) {
    this.value = initialValue;
  }

  get(): int {
    return this.value;
  }

  set(value: int): void {
    this.value = value;
  }

  addAndGet(delta: int): int {
    return (this.value = (this.value + delta) | 0);
  }

  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  getAndIncrement(): int {
    return (this.addAndGet(1) - 1) | 0;
  }

  intValue(): int {
    return this.value;
  }

  toString(): string {
    return String(this.value);
  }
}
