import { SourceText } from '../../../lang/source-text.ts';
import type { TextEdit } from '../../../lang/source.ts';
import type { WorkspaceFile } from '../../../workspace/types.ts';

/** A file's text, with what it takes to edit it in its own style. */
export class Text extends SourceText {
  get lineBreak(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] === '\r\n' ? '\r\n' : '\n';
  }

  /** The white space before `offset`, if nothing else is before it on its line. */
  indentAt(offset: number): string | undefined {
    const before = this.text.slice(this.offsetOf(this.range(offset, offset).line), offset);
    return /^\s*$/.test(before) ? before : undefined;
  }

  edit(start: number, text: string, end: number = start): TextEdit {
    return { range: this.range(start, end), text };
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
