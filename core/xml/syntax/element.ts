import { NONE } from '../../lang/lists.ts';
import type { SourceText } from '../../lang/source-text.ts';
import type { SourceRange, TextEdit } from '../../lang/source.ts';

export class XmlAttribute {
  /** Null when it has no prefix. */
  namespace: string | null = null;
  name: string;

  constructor(
    /** As it is written, with its prefix. */
    readonly written: string,
    public value: string,
    /** The offsets of its value, inside the quotes. */
    readonly start: number,
    readonly end: number,
  ) {
    this.name = written;
  }
}

/** An element, and where each of its parts is written. */
export class XmlElement {
  /** `beans`, `aop`, `data/jpa`, or the URI of one that is not Spring's. */
  namespace: string = 'beans';
  name: string;
  attributes: XmlAttribute[] = NONE;
  children: XmlElement[] = NONE;
  /** The text that is directly in it. */
  text: string = '';
  /** Offsets: the end of its start tag, the start of its end tag, and its own end. */
  contentStart: number;
  contentEnd: number;
  end: number;

  constructor(
    readonly document: SourceText,
    /** Its name as it is written, with its prefix. */
    readonly tag: string,
    readonly start: number,
  ) {
    this.name = tag;
    this.contentStart = this.contentEnd = this.end = start;
  }

  /** `bean`, `util:list`, `dubbo:service`: its name with the usual prefix, whichever one the file chose. */
  get origin(): string {
    if (this.namespace === 'beans') return this.name;
    const prefix = /^[\w-]+$/.test(this.namespace) ? this.namespace : this.prefix;
    return `${prefix || (/[\w-]+(?=\W*$)/.exec(this.namespace)?.[0] ?? 'xml')}:${this.name}`;
  }

  get prefix(): string {
    return this.tag.slice(0, Math.max(0, this.tag.indexOf(':')));
  }

  get source(): SourceRange {
    return this.document.range(this.start, this.end);
  }

  get tagSource(): SourceRange {
    return this.document.range(this.start + 1, this.start + 1 + this.tag.length);
  }

  get textSource(): SourceRange {
    return this.text === '' ? this.source : this.document.trimmedRange(this.contentStart, this.contentEnd);
  }

  is(namespace: string, name: string): boolean {
    return this.name === name && this.namespace === namespace;
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  attribute(name: string): XmlAttribute | undefined {
    for (const each of this.attributes) if (each.name === name && each.namespace === null) return each;
    return undefined;
  }

  get(name: string): string | null {
    return this.attribute(name)?.value ?? null;
  }

  has(name: string): boolean {
    return this.attribute(name) !== undefined;
  }

  isTrue(name: string): boolean {
    return this.get(name) === 'true';
  }

  /** The attribute's value, or the element when it has no such attribute. */
  sourceOf(name: string): SourceRange {
    const attribute = this.attribute(name);
    return attribute ? this.valueSource(attribute) : this.source;
  }

  valueSource({ start, end }: XmlAttribute): SourceRange {
    return this.document.trimmedRange(start, end);
  }

  /** The attribute's name without its prefix, or that many characters of it. */
  nameSource(attribute: XmlAttribute, length?: number): SourceRange {
    const start = this.#startOf(attribute);
    const localStart = start + attribute.written.indexOf(':') + 1;
    return this.document.range(
      localStart,
      length === undefined ? start + attribute.written.length : localStart + length,
    );
  }

  /** From its name to its closing quote. */
  wholeSource(attribute: XmlAttribute): SourceRange {
    return this.document.range(this.#startOf(attribute), attribute.end + 1);
  }

  /** Edits that change both of its tags. */
  renamedTo(tag: string): TextEdit[] {
    const edits = [{ range: this.tagSource, text: tag }];
    const closing = this.contentEnd + 2;
    if (this.contentEnd < this.end)
      edits.push({ range: this.document.range(closing, closing + this.tag.length), text: tag });
    return edits;
  }

  /** Itself and all that is in it, in the order of the file. */
  descendants(found: XmlElement[] = []): XmlElement[] {
    found.push(this);
    for (const child of this.children) child.descendants(found);
    return found;
  }

  #startOf({ written, start }: XmlAttribute): number {
    return this.document.text.lastIndexOf(written, start - 1 - written.length);
  }
}
