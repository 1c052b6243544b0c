import { countWhile } from '../../lang/lists.ts';
import type { SourceRange } from '../../lang/source.ts';
import { spliced, type Splice } from '../../lang/splices.ts';
import { rangeOf, type Place } from '../code.ts';

/** Offsets in UTF-16 units. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Thrown at the first thing that is not Java. Its message goes on from "This file cannot be read as Java: ". */
export class SyntaxFault extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly fix: string,
    /** What to put in the span's place, where that surely mends it. */
    readonly replacement?: string,
  ) {
    super(message);
  }
}

export class Source {
  readonly hasUnicodeEscapes: boolean;
  readonly #lineStarts = [0];
  #lastLine = 1;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.hasUnicodeEscapes = text.includes('\\u');
    for (const ending = /\r\n?|\n/g; ending.test(text);) this.#lineStarts.push(ending.lastIndex);
  }

  /** Most are on the line that was last asked for. */
  lineAt(offset: number): number {
    const starts = this.#lineStarts;
    const last = this.#lastLine;
    if (starts[last - 1] <= offset && last < starts.length && offset < starts[last]) return last;
    return (this.#lastLine = Math.max(1, countUpTo(starts, offset)));
  }

  lineStartAt(offset: number): number {
    return this.#lineStarts[this.lineAt(offset) - 1];
  }

  place({ start, end }: Span): Place {
    const line = this.lineAt(start);
    const endLine = end < this.#lineStarts[line] ? line : this.lineAt(end);
    return [line, start - this.#lineStarts[line - 1] + 1, endLine, end - this.#lineStarts[endLine - 1] + 1];
  }

  range(span: Span): SourceRange {
    return rangeOf(this.path, this.place(span));
  }
}

/** A text after a repair. Its places are those of the text as it was written. */
export class RepairedSource extends Source {
  /** Where each splice's text starts. */
  readonly #starts: number[] = [];

  constructor(
    private readonly written: Source,
    private readonly splices: readonly Splice[],
  ) {
    super(written.path, spliced(written.text, splices));
    let growth = 0;
    for (const { start, end, text } of splices) {
      this.#starts.push(start + growth);
      growth += text.length - (end - start);
    }
  }

  override place({ start, end }: Span): Place {
    return this.written.place(
      end > start ? { start: this.#was(start).start, end: this.#was(end - 1).end } : this.#was(start),
    );
  }

  /** What the character at an offset was written as. */
  #was(offset: number): Span {
    const at = countUpTo(this.#starts, offset) - 1;
    if (at < 0) return { start: offset, end: offset + 1 };
    const splice = this.splices[at];
    const past = offset - this.#starts[at] - splice.text.length;
    return past < 0 ? splice : { start: splice.end + past, end: splice.end + past + 1 };
  }
}

/** How many of the sorted numbers are no greater than `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  return countWhile(sorted.length, (at) => sorted[at] <= limit);
}
