import type { SourceRange, TextEdit } from '../../../lang/source.ts';
import type { WorkspaceFile } from '../../../workspace/types.ts';

/** A file's text, in which offsets and ranges can be told from each other. */
export class Text {
  readonly #lineStarts: number[];

  constructor(
    readonly file: string,
    readonly content: string,
  ) {
    this.#lineStarts = [0, ...Array.from(content.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  }

  get lineBreak(): string {
    return this.content[this.#lineStarts[1] - 2] === '\r' ? '\r\n' : '\n';
  }

  offsetOf(line: number, column: number = 1): number {
    return (this.#lineStarts[line - 1] ?? this.content.length) + column - 1;
  }

  /** Its start and its end. */
  offsetsOf({ line, column, endLine, endColumn }: SourceRange): [number, number] {
    return [this.offsetOf(line, column), this.offsetOf(endLine, endColumn)];
  }

  /** The white space before `offset`, if nothing else is before it on its line. */
  indentAt(offset: number): string | undefined {
    const before = this.content.slice(offset - this.#placeOf(offset)[1] + 1, offset);
    return /^\s*$/.test(before) ? before : undefined;
  }

  edit(start: number, text: string, end: number = start): TextEdit {
    const [[line, column], [endLine, endColumn]] = [this.#placeOf(start), this.#placeOf(end)];
    return { range: { file: this.file, line, column, endLine, endColumn }, text };
  }

  #placeOf(offset: number): [line: number, column: number] {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return [low + 1, offset - this.#lineStarts[low] + 1];
  }
}

export class Texts {
  readonly #contents: Map<string, string>;
  readonly #read = new Map<string, Text>();

  constructor(files: readonly WorkspaceFile[]) {
    this.#contents = new Map(files.map(({ path, text }) => [path, text]));
  }

  /** A file that was not given is empty, so no edit finds its place in it. */
  of(file: string): Text {
    if (!this.#read.has(file)) this.#read.set(file, new Text(file, this.#contents.get(file) ?? ''));
    return this.#read.get(file)!;
  }
}
