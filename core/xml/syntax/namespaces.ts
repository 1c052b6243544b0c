// Resolves prefixes, forgiving what a snippet leaves out, and saying so.
import { nearestName } from '../../lang/nearest-name.ts';
import { filenameOf } from '../../lang/paths.ts';
import type { SourceRange, TextEdit } from '../../lang/source.ts';
import { hasVocabulary, NAMESPACE_URIS, namespaceOf, ruleOf, VOCABULARY } from '../vocabulary/index.ts';
import type { XmlAttribute, XmlElement } from './element.ts';
import type { Findings } from './findings.ts';

const CORE_URIS = [...Object.keys(VOCABULARY), 'p', 'c'].map((name) => NAMESPACE_URIS[name]);
const KNOWN_URIS = new Set(Object.values(NAMESPACE_URIS));

/** The prefixes that one element declares, and those around it. */
interface Scope {
  declared: Map<string, string>;
  outer: Scope | null;
}

export class NamespaceResolver {
  /** The first element of each namespace. */
  readonly used = new Map<string, XmlElement>();
  /** The text of every `xsi:schemaLocation`. */
  schemaLocations: string = '';
  readonly #undeclared = new Map<string, string>();

  constructor(
    private readonly root: XmlElement,
    private readonly findings: Findings,
  ) {}

  get hasUndeclaredPrefixes(): boolean {
    return this.#undeclared.size > 0;
  }

  /** Gives each element and attribute its namespace and its local name, and takes the declarations out. */
  resolve(element: XmlElement = this.root, outer: Scope | null = null, parent?: XmlElement): void {
    const scope = element.attributes.some(isDeclaration) ? this.#declare(element, outer) : outer;
    const colon = element.tag.indexOf(':');
    if (colon >= 0) element.name = element.tag.slice(colon + 1);
    element.namespace =
      colon < 0
        ? (find(scope, '') ?? this.#unqualified(element, parent))
        : (find(scope, element.prefix) ?? this.#assume(element.prefix, element.tagSource));
    if (!this.used.has(element.namespace)) this.used.set(element.namespace, element);
    for (const attribute of element.attributes) this.#resolveAttribute(element, attribute, scope);
    for (const child of element.children) this.resolve(child, scope, element);
  }

  /** An element with no namespace is a bean's, unless it is a part of a library's element, as some schemas have it. */
  #unqualified({ name }: XmlElement, parent: XmlElement | undefined): string {
    if (!parent || hasVocabulary(parent.namespace)) return 'beans';
    return this.root.prefix === '' && ruleOf('beans', name) ? 'beans' : parent.namespace;
  }

  #resolveAttribute(element: XmlElement, attribute: XmlAttribute, scope: Scope | null): void {
    const colon = attribute.written.indexOf(':');
    if (colon < 0) return;
    const prefix = attribute.written.slice(0, colon);
    attribute.name = attribute.written.slice(colon + 1);
    attribute.namespace =
      find(scope, prefix) ??
      (prefix === 'xml' ? NAMESPACE_URIS.xml : this.#assume(prefix, element.wholeSource(attribute)));
    if (attribute.name === 'schemaLocation') this.schemaLocations += ` ${attribute.value}`;
  }

  #declare(element: XmlElement, outer: Scope | null): Scope {
    const declared = new Map<string, string>();
    for (const attribute of element.attributes.filter(isDeclaration)) {
      declared.set(attribute.written.slice('xmlns:'.length), namespaceOf(this.#meantUri(element, attribute)));
    }
    element.attributes = element.attributes.filter((attribute) => !isDeclaration(attribute));
    return { declared, outer };
  }

  /** A namespace is a name, not an address, so `https:` or a closing slash makes it another one. */
  #meantUri(element: XmlElement, attribute: XmlAttribute): string {
    const written = attribute.value;
    if (KNOWN_URIS.has(written)) return written;
    const tidied = written
      .trim()
      .replace(/^https:/, 'http:')
      .replace(/\/$/, '');
    const meant = KNOWN_URIS.has(tidied) ? tidied : CORE_URIS.find((uri) => isSlipFor(tidied, uri));
    if (!meant) return written;
    const range = element.document.range(attribute.start, attribute.end);
    this.findings.forgive(`${written} is not a namespace that it knows`, range, {
      title: `Write ${meant}.`,
      edits: [{ range, text: meant }],
    });
    return meant;
  }

  #assume(prefix: string, source: SourceRange): string {
    let namespace = this.#undeclared.get(prefix);
    if (namespace !== undefined) return namespace;
    const isUsual = Object.hasOwn(NAMESPACE_URIS, prefix);
    if (!isUsual) {
      const nearest = this.findings.isFull ? undefined : nearestName(prefix, Object.keys(NAMESPACE_URIS));
      const title = nearest ? `Did you mean ${nearest}:?` : `Add xmlns:${prefix}="…" to the root element.`;
      this.findings.error({
        code: 'undeclared-prefix',
        message: `The prefix ${prefix}: is not declared.`,
        source,
        fix: { title },
      });
    } else if (this.root.tag !== '') {
      const declaration = `xmlns:${prefix}="${NAMESPACE_URIS[prefix]}"`;
      this.findings.forgive(`the prefix ${prefix}: is not declared`, source, {
        title: `Add ${declaration} to <${this.root.tag}>.`,
        edits: [addedTo(this.root, declaration)],
      });
    }
    namespace = isUsual ? namespaceOf(NAMESPACE_URIS[prefix]) : `undeclared:${prefix}`;
    this.#undeclared.set(prefix, namespace);
    return namespace;
  }
}

export function addedTo({ tagSource }: XmlElement, attributes: string): TextEdit {
  return { range: { ...tagSource, column: tagSource.endColumn }, text: ` ${attributes}` };
}

function isDeclaration({ written }: XmlAttribute): boolean {
  return written[0] === 'x' && (written === 'xmlns' || written.startsWith('xmlns:'));
}

function find(innermost: Scope | null, prefix: string): string | undefined {
  for (let scope = innermost; scope; scope = scope.outer) {
    const namespace = scope.declared.get(prefix);
    if (namespace !== undefined) return namespace;
  }
  return undefined;
}

/** Short names such as `tx` and `oxm` are too much alike for one to be taken as a slip for another. */
function isSlipFor(written: string, uri: string): boolean {
  const [last, meantLast] = [written, uri].map(filenameOf);
  if (last === meantLast) return hasVocabulary(last) && nearestName(written, [uri]) !== undefined;
  return (
    written === uri.slice(0, -meantLast.length) + last &&
    meantLast.length > 3 &&
    nearestName(last, [meantLast]) !== undefined
  );
}
