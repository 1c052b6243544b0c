import { Exception, RuntimeException, type int } from '../lang/index.ts';

/** Offsets into the text of an expression. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

const EXCERPT_REACH = 60;

/**
 * Something is wrong with an expression.
 * @java org.springframework.expression
 */
export class ExpressionException extends RuntimeException {
  /** @internal What is at fault, in the text that was parsed: for a template, the whole template. */
  span?: Span;
  readonly #reason: string;
  #expression: string | null = null;
  #position = -1;

  constructor(message: string, cause?: unknown) {
    super(message, cause);
    this.#reason = message;
  }

  getExpressionString(): string | null {
    return this.#expression;
  }

  /** Counts from 0. */
  getPosition(): int {
    return this.#position;
  }

  getSimpleMessage(): string {
    return this.#reason;
  }

  toDetailedString(): string {
    return this.message;
  }

  /** @internal The innermost place wins. `offset` is where the expression starts in its template. */
  at(expression: string, { start, end }: Span, offset: number = 0): this {
    if (this.span) return this;
    [this.#expression, this.#position] = [expression, start];
    this.span = { start: start + offset, end: end + offset };
    const [from, to] = [Math.max(0, start - EXCERPT_REACH), start + EXCERPT_REACH];
    const excerpt = `${from > 0 ? '…' : ''}${expression.slice(from, to)}${to < expression.length ? '…' : ''}`;
    this.message = `${this.#reason} See column ${start + 1} of: ${excerpt.replace(/\s/g, ' ')}`;
    const code = this instanceof ParseException ? 'expression-syntax' : 'expression-failed';
    return this.diagnosed({ code, ...this.diagnosis, message: this.message });
  }
}

/**
 * A template or an expression cannot be read.
 * @java org.springframework.expression
 */
export class ParseException extends ExpressionException {}

/** @java org.springframework.expression */
export class EvaluationException extends ExpressionException {}

/**
 * A method that an expression called threw a checked exception.
 * @java org.springframework.expression
 */
export class ExpressionInvocationTargetException extends EvaluationException {}

/**
 * An accessor or a resolver failed.
 * @java org.springframework.expression
 */
export class AccessException extends Exception {}

/**
 * The text is not SpEL.
 * @java org.springframework.expression.spel
 */
export class SpelParseException extends ParseException {}

/**
 * An expression is well formed, but has no value.
 * @java org.springframework.expression.spel
 */
export class SpelEvaluationException extends EvaluationException {}

export function fail(reason: string, cause?: unknown): never {
  throw new SpelEvaluationException(reason, cause);
}

/** Runs code that is not the evaluator's own, and reports what it throws as the failure of `action`. */
export function attempting<T>(action: string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    if (cause instanceof EvaluationException && !cause.span) throw cause;
    return fail(`${action} failed${cause instanceof Error && cause.message ? `: ${cause.message}` : '.'}`, cause);
  }
}
