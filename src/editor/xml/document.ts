// An XML file as it is while being typed. Lezer makes a tree of any text.
import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/xml';
import { SourceText } from '../../../core/lang/source-text.ts';
import type { SourceRange } from '../../../core/lang/source.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { NAMESPACE_URIS, namespaceOf, ruleOf, type ElementRule } from '../../../core/xml/vocabulary/index.ts';

export interface Word {
  text: string;
  from: number;
  to: number;
}

export interface Attribute {
  name: Word;
  /** Without its quotes. */
  value?: Word;
}

export class Element {
  readonly attributes: Attribute[] = [];

  constructor(
    readonly tag: Word,
    readonly parent: Element | undefined,
    /** Where its start tag ends, and where it ends itself. */
    readonly extent: { tagEnd: number; end: number },
  ) {}

  /** Without its prefix. */
  get name(): string {
    return this.tag.text.slice(this.tag.text.indexOf(':') + 1);
  }

  /** As the vocabulary names it: `beans`, `aop`. */
  get namespace(): string {
    return this.namespaceFor(this.tag.text.slice(0, Math.max(0, this.tag.text.indexOf(':'))));
  }

  get rule(): ElementRule | undefined {
    return ruleOf(this.namespace, this.name);
  }

  is(namespace: string, name: string): boolean {
    return this.name === name && this.namespace === namespace;
  }

  get(attribute: string): Word | undefined {
    return this.attributes.find(({ name }) => name.text === attribute)?.value;
  }

  /** Itself first, and the root last. */
  lineage(): Element[] {
    const elements: Element[] = [this];
    for (let above = this.parent; above; above = above.parent) elements.push(above);
    return elements;
  }

  /** From each prefix in scope to its namespace, innermost first. The default namespace has the empty prefix. */
  declarations(): [prefix: string, namespace: string][] {
    return this.lineage()
      .flatMap(({ attributes }) => attributes)
      .filter(({ name }) => /^xmlns(:|$)/.test(name.text))
      .map(({ name, value }) => [name.text.slice('xmlns:'.length), namespaceOf(value?.text ?? '')]);
  }

  /** A prefix that is not declared yet is taken to mean what it usually does. */
  namespaceFor(prefix: string): string {
    const declared = this.declarations().find(([other]) => other === prefix);
    return declared?.[1] ?? namespaceOf(Object.hasOwn(NAMESPACE_URIS, prefix) ? NAMESPACE_URIS[prefix] : prefix);
  }
}

export class XmlDocument {
  readonly elements: Element[] = [];
  readonly #tree: Tree;
  readonly #byStart = new Map<number, Element>();
  readonly #source: SourceText;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.#source = new SourceText(path, text);
    this.#tree = parser.parse(text);
    const open: Element[] = [];
    this.#tree.iterate({
      enter: ({ name, node }) => {
        if (name === 'Element') open.push(this.#read(node, open.at(-1)));
        return name === 'Element' || name === 'Document';
      },
      leave: ({ name }) => void (name === 'Element' && open.pop()),
    });
  }

  /** Whether it holds bean definitions, or is too new to tell. */
  get isSpring(): boolean {
    const [root] = this.elements;
    return !root || 'beans'.startsWith(root.name);
  }

  /** The innermost element that has begun before `offset`, and the kind of text that is there. */
  placeAt(offset: number): { element: Element | undefined; within: 'tag' | 'content' | 'other' } {
    let within: 'tag' | 'content' | 'other' = 'content';
    for (let node: SyntaxNode | null = this.#tree.resolveInner(offset, -1); node; node = node.parent) {
      const isPast = node.to <= offset && this.text[node.to - 1] === '>';
      if (isPast) continue;
      if (node.name === 'Element') return { element: this.#byStart.get(node.from), within };
      if (/^(OpenTag|SelfClosingTag)$/.test(node.name)) within = 'tag';
      if (/^(Comment|Cdata|ProcessingInst|DoctypeDecl)$/.test(node.name)) within = 'other';
    }
    return { element: undefined, within };
  }

  offsetAt(line: number, column: number): number {
    return this.#source.offsetOf(line, column);
  }

  rangeOf(from: number, to: number): SourceRange {
    return this.#source.range(from, to);
  }

  #word(from: number, to: number): Word {
    return { text: this.text.slice(from, to), from, to };
  }

  #read(node: SyntaxNode, parent: Element | undefined): Element {
    const tag = node.firstChild;
    const { from, to } = tag?.getChild('TagName') ?? { from: node.from + 1, to: node.from + 1 };
    const element = new Element(this.#word(from, to), parent, { tagEnd: tag?.to ?? to, end: node.to });
    for (const attribute of tag?.getChildren('Attribute') ?? []) {
      const [name, quoted] = [attribute.getChild('AttributeName'), attribute.getChild('AttributeValue')];
      if (name)
        element.attributes.push({
          name: this.#word(name.from, name.to),
          value: quoted ? this.#unquoted(quoted) : undefined,
        });
    }
    this.elements.push(element);
    this.#byStart.set(node.from, element);
    return element;
  }

  /** A value whose closing quote is not typed yet would run on into the next tag, so it ends with its line. */
  #unquoted({ from, to }: SyntaxNode): Word {
    const raw = this.text.slice(from + 1, to);
    const isClosed = raw.endsWith(this.text[from]) && !raw.includes('<');
    return this.#word(from + 1, isClosed ? to - 1 : from + 1 + raw.search(/\/?>|[\r\n<]|$/));
  }
}

const documents = new WeakMap<WorkspaceFile, XmlDocument>();

export function documentOf(file: WorkspaceFile): XmlDocument {
  if (!documents.has(file)) documents.set(file, new XmlDocument(file.path, file.text));
  return documents.get(file)!;
}

export function holds({ from, to }: Word, offset: number): boolean {
  return from <= offset && offset <= to;
}
