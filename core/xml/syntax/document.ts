import { SourceText } from '../../lang/source-text.ts';
import { hasVocabulary, NAMESPACE_URIS } from '../vocabulary/index.ts';
import type { XmlElement } from './element.ts';
import { Findings } from './findings.ts';
import { addedTo, NamespaceResolver } from './namespaces.ts';
import { parseElements } from './parse-elements.ts';
import { readProlog } from './prolog.ts';
import { repair } from './repair.ts';
import { Malformed } from './syntax-errors.ts';

export interface XmlDocument {
  /** Null when the file is not well formed. Elements with no root get a `<beans>` around them. */
  root: XmlElement | null;
  findings: Findings;
  /** Under the DTD and the schemas before 3.1, the XML parser itself checks ids and local references. */
  checksIds: boolean;
}

export function parseDocument(file: string, text: string): XmlDocument {
  const findings = new Findings();
  const source = new SourceText(file, text);
  try {
    const { body, doctype } = readProlog(source, findings);
    const whole = parseElements(repair(body, source, findings), source);
    const root = rootOf(whole, findings);
    const declaresNamespace = root.attributes.some(({ written }) => written.startsWith('xmlns'));
    const namespaces = new NamespaceResolver(root, findings);
    namespaces.resolve();
    if (root === whole) root.name = 'beans';
    else if (!doctype) checkSchemas(root, declaresNamespace, namespaces, findings);
    return {
      root,
      findings,
      checksIds: doctype !== '' || /spring-beans-(2\.\d|3\.0)\.xsd/.test(namespaces.schemaLocations),
    };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    findings.errors.push(error.diagnosis);
    return { root: null, findings, checksIds: false };
  }
}

function rootOf(whole: XmlElement, findings: Findings): XmlElement {
  const [first, second] = whole.children;
  if (!first) {
    throw new Malformed({
      code: 'malformed-xml',
      message: whole.text.trim() === '' ? 'This file has no elements.' : 'This file is not XML: it has no elements.',
      source: whole.document.range(0, 0),
      fix: { title: 'Begin with <beans>, and put <bean> elements in it.' },
    });
  }
  const isRoot =
    /(^|:)beans$/.test(first.tag) ||
    (first.tag !== 'bean' && first.attributes.some(({ written }) => written === 'xmlns'));
  if (isRoot && !second && whole.text.trim() === '') return first;
  if (!isRoot) {
    findings.forgive('its elements are not inside a <beans> root', first.tagSource, {
      title: 'Put <beans> around them, with its namespaces.',
    });
  } else if (second) {
    findings.forgive(`there is more after </${first.tag}>`, second.tagSource, { title: 'Move it inside the root.' });
  }
  return whole;
}

/** Spring validates each file, so it must be told the schema of each namespace. */
function checkSchemas(
  root: XmlElement,
  declaresNamespace: boolean,
  namespaces: NamespaceResolver,
  findings: Findings,
): void {
  const locationOf = (name: string): string =>
    `${NAMESPACE_URIS[name]} ${NAMESPACE_URIS[name].replace('http:', 'https:')}/spring-${name}.xsd`;
  if (!declaresNamespace) {
    const header = `xmlns="${NAMESPACE_URIS.beans}" xmlns:xsi="${NAMESPACE_URIS.xsi}"`;
    const locations = [...namespaces.used.keys()].filter(hasVocabulary).map(locationOf).join(' ');
    const edits = namespaces.schemaLocations
      ? undefined
      : [addedTo(root, `${header} xsi:schemaLocation="${locations}"`)];
    findings.forgive('it names neither a namespace nor a DTD', root.tagSource, {
      title: 'Add the xmlns and xsi:schemaLocation attributes to the root element.',
      edits,
    });
    return;
  }
  // An undeclared prefix has its own note, and one is enough.
  if (namespaces.hasUndeclaredPrefixes) return;
  const listed = new Set(namespaces.schemaLocations.split(/\s+/));
  for (const [name, element] of namespaces.used) {
    if (!hasVocabulary(name) || listed.has(NAMESPACE_URIS[name])) continue;
    findings.forgive(`xsi:schemaLocation has no schema for the ${name} namespace`, element.tagSource, {
      title: `Add "${locationOf(name)}" to it.`,
    });
  }
}
