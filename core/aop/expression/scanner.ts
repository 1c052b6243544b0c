import { IllegalArgumentException } from '../../lang/index.ts';

/** A pointcut expression that cannot be read. To a program it is an IllegalArgumentException. */
export class PointcutSyntaxException extends IllegalArgumentException {
  constructor(
    message: string,
    /** From 1. */
    readonly column: number,
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** A designator that only AspectJ's weaver has. */
export class WeaverOnlyException extends PointcutSyntaxException {}

const MAX_LENGTH = 10_000;
const MAX_NESTING = 100;

const WORD = /[\p{L}\p{N}_$*]+/uy;
const DOTTED = /[\p{L}\p{N}_$*]+(?:\s*\.\.?\s*[\p{L}\p{N}_$*]+)*/uy;

/** Walks through the text of an expression. */
export class Scanner {
  position: number = 0;
  #nesting = 0;
  readonly #text: string;

  constructor(private readonly written: string) {
    if (written.length > MAX_LENGTH) this.fail(`A pointcut may be at most ${MAX_LENGTH} characters long.`, 0);
    // Spring reads these words only in lower case and between spaces. Each keeps its length here.
    this.#text = written.replaceAll(' and ', ' &&  ').replaceAll(' or ', ' || ').replaceAll(' not ', ' !   ');
  }

  /** The position of the next thing that is not a space. */
  start(): number {
    while (/\s/.test(this.#text.charAt(this.position))) this.position++;
    return this.position;
  }

  since(start: number): string {
    return this.written.slice(start, this.position).trim();
  }

  rest(): string {
    return this.written.slice(this.start()).trim();
  }

  sees(mark: string): boolean {
    return this.#text.startsWith(mark, this.start());
  }

  accept(mark: string): boolean {
    if (!this.sees(mark)) return false;
    this.position += mark.length;
    return true;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) this.missing(`"${mark}"`);
  }

  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start();
    const found = pattern.exec(this.#text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  word(what: string): string {
    return this.match(WORD) ?? this.missing(what);
  }

  dottedName(what: string): string {
    return (this.match(DOTTED) ?? this.missing(what)).replace(/\s/g, '');
  }

  /** Items between commas, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    if (this.accept(close)) return [];
    const items = this.separated(',', item);
    this.expect(close);
    return items;
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** One operand as it is, or several that `&&` or `||` joins. */
  joined<T>(kind: 'and' | 'or', operand: () => T): T | { kind: 'and' | 'or'; operands: T[]; text: string } {
    const start = this.start();
    const operands = this.separated(kind === 'and' ? '&&' : '||', operand);
    return operands.length === 1 ? operands[0] : { kind, operands, text: this.since(start) };
  }

  nested<T>(read: () => T): T {
    if (++this.#nesting > MAX_NESTING) this.fail(`A pointcut may be nested at most ${MAX_NESTING} deep.`);
    const result = read();
    this.#nesting--;
    return result;
  }

  missing(what: string, advice?: string): never {
    const rest = this.rest();
    const found = rest ? `"${rest.slice(0, 20)}" comes` : 'the expression ends';
    return this.fail(`Where ${what} should be, ${found}.`, this.position, advice);
  }

  fail(message: string, position: number = this.position, advice?: string): never {
    throw new PointcutSyntaxException(message, position + 1, advice);
  }
}
