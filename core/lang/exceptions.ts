import type { Diagnosis } from './source.ts';

/**
 * The root of Java's exceptions.
 * @java java.lang
 */
export class Throwable extends Error {
  /** @internal What to show the user, from the code that knew why it failed. */
  declare diagnosis?: Diagnosis;

  constructor(message?: string | null, cause?: unknown) {
    super(message ?? undefined, cause == null ? undefined : { cause });
    Object.defineProperty(this, 'name', { value: new.target.name, writable: true, configurable: true });
  }

  getMessage(): string {
    return this.message;
  }

  getCause(): Throwable | null {
    return (this.cause as Throwable | undefined) ?? null;
  }

  /** @internal The message defaults to the exception's own. */
  diagnosed(diagnosis: Omit<Diagnosis, 'message'> & { message?: string }): this {
    Object.defineProperty(this, 'diagnosis', { value: { message: this.message, ...diagnosis }, configurable: true });
    return this;
  }
}

/**
 * A checked exception.
 * @java java.lang
 */
export class Exception extends Throwable {}

/**
 * An unchecked exception.
 * @java java.lang
 */
export class RuntimeException extends Exception {}

/** @java java.lang */
export class IllegalArgumentException extends RuntimeException {}

/** @java java.lang */
export class NumberFormatException extends IllegalArgumentException {}

/** @java java.lang */
export class IllegalStateException extends RuntimeException {}

/** @java java.lang */
export class UnsupportedOperationException extends RuntimeException {}

/** @java java.lang */
export class NullPointerException extends RuntimeException {}

/** @java java.lang */
export class ArithmeticException extends RuntimeException {}

/** @java java.lang */
export class ClassCastException extends RuntimeException {}

/** @java java.lang */
export class IndexOutOfBoundsException extends RuntimeException {}

/** @java java.lang */
export class ClassNotFoundException extends Exception {}

/** @java java.lang */
export class NoSuchMethodException extends Exception {}

/** @java java.lang */
export class NoSuchFieldException extends Exception {}

/** @java java.io */
export class IOException extends Exception {}

/** @java java.io */
export class FileNotFoundException extends IOException {}

/**
 * The root of Spring's unchecked exceptions.
 * @java org.springframework.core
 */
export class NestedRuntimeException extends RuntimeException {
  getRootCause(): Throwable | null {
    return this.cause == null ? null : (causeChain(this).at(-1) as Throwable);
  }

  getMostSpecificCause(): Throwable {
    return this.getRootCause() ?? this;
  }
}

/** A thrown value and its causes, outermost first. */
export function causeChain(error: unknown): unknown[] {
  const chain = new Set<unknown>();
  for (let link = error; link != null && !chain.has(link); link = link instanceof Error ? link.cause : null) {
    chain.add(link);
  }
  return [...chain];
}

export function isChecked(error: unknown): boolean {
  return error instanceof Throwable && !(error instanceof RuntimeException);
}

/** Engines disagree on the type and the words, so this goes by both. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error && !(error instanceof Throwable) && /call stack size|too much recursion/.test(error.message)
  );
}
