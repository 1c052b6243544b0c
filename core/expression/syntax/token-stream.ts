import type { Span } from '../exceptions.ts';
import { syntaxError, tokenize, type Token } from './tokenizer.ts';
import type { Source } from './tree.ts';

/** Deeper nesting is refused, so that neither parsing nor evaluating can run out of stack. */
const MAX_NESTING = 100;

/** The parser's place among the tokens. */
export class TokenStream {
  readonly #tokens: Token[];
  #at = 0;
  #depth = 0;

  constructor(private readonly source: Source) {
    this.#tokens = tokenize(source);
  }

  peek(ahead: number = 0): Token {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.#at++;
    return token;
  }

  sees(symbol: string, ahead: number = 0): boolean {
    return this.peek(ahead).kind === 'symbol' && this.peek(ahead).value === symbol;
  }

  /** Takes the next token if it is one of these symbols, or one of these words in any case. */
  take(...wanted: string[]): Token | undefined {
    const { kind, value } = this.peek();
    const fits = (kind === 'symbol' || kind === 'name') && wanted.includes(value.toLowerCase());
    return fits ? this.next() : undefined;
  }

  expect(symbol: string): Token {
    return this.take(symbol) ?? this.unexpected(`"${symbol}"`);
  }

  /** The token as it was written. */
  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_NESTING) this.fail(this.peek(), `The expression is nested more than ${MAX_NESTING} deep.`);
    const result = read();
    this.#depth--;
    return result;
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    if (token.kind === 'end') this.fail(token, `The expression ends where ${wanted} should follow.`);
    const text = this.textOf(token);
    const note = token.kind === 'symbol' && text !== token.value ? `, which is SpEL's word for ${token.value}` : '';
    this.fail(token, `Expected ${wanted}, but found "${text}"${note}.`);
  }

  fail(span: Span, reason: string, cause?: unknown): never {
    throw syntaxError(this.source, span, reason, cause);
  }
}
