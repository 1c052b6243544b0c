// Edits of XML that keep its layout. Each gives nothing when the text is not as it expects.
import type { SourceRange, TextEdit } from '../../../lang/source.ts';
import type { Text } from './texts.ts';

const SCHEMAS = 'http://www.springframework.org/schema';
const START_TAG = /<([\w.-]+:)?([\w.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/y;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;
const PROLOG = /(?:\s|<\?[^]*?\?>|<!--[^]*?-->)*/y;
const DESCRIPTION = /\s*<((?:[\w.-]+:)?description)>[^]*?<\/\1>/y;

interface StartTag {
  /** With its colon. */
  prefix: string;
  name: string;
  /** Each with the offsets of its value. */
  attributes: Map<string, { value: string; start: number; end: number }>;
  attributesEnd: number;
  end: number;
  isEmpty: boolean;
}

export function isXml({ file }: SourceRange): boolean {
  return /\.xml$/i.test(file);
}

/** Sets an attribute of the element at `element`, which has to be one of `names`. */
export function attributeSet(
  text: Text,
  element: SourceRange,
  names: string[],
  name: string,
  value: string = 'true',
): TextEdit[] | undefined {
  const tag = tagAt(text, text.offsetsOf(element)[0]);
  if (!tag || !names.includes(tag.name)) return undefined;
  const written = tag.attributes.get(name);
  return [written ? text.edit(written.start, value, written.end) : text.edit(tag.attributesEnd, ` ${name}="${value}"`)];
}

/** Gives the `<bean>` at `element` a property that is true. */
export function propertyAdded(text: Text, element: SourceRange, name: string): TextEdit[] | undefined {
  const [start, end] = text.offsetsOf(element);
  const tag = tagAt(text, start);
  if (tag?.name !== 'bean' || text.text.slice(start, end).includes(name)) return undefined;
  const property = `<${tag.prefix}property name="${name}" value="true"/>`;
  return [childAdded(text, tag, property)];
}

/** Adds `context:annotation-config` or the like to a file's root, with its namespace and its schema. */
export function elementAdded(text: Text, element: string): TextEdit[] | undefined {
  const start = endOfMatch(text, PROLOG, 0);
  // A file with a DTD has no namespaces, and here no root.
  const root = tagAt(text, start);
  if (!root) return undefined;
  if (root.name !== 'beans') return [text.edit(start, `<${element}/>${text.lineBreak}`)];

  const usual = element.slice(0, element.indexOf(':'));
  const uri = `${SCHEMAS}/${usual}`;
  const attributes = [...root.attributes];
  const declared = attributes.find(([name, { value }]) => name.startsWith('xmlns:') && value === uri)?.[0];
  if (!declared && root.attributes.has(`xmlns:${usual}`)) return undefined;
  const prefix = declared?.slice('xmlns:'.length) ?? usual;
  const edits = [childAdded(text, root, `<${prefix}${element.slice(usual.length)}/>`)];

  const [, locations] = attributes.find(([name]) => name.endsWith(':schemaLocation')) ?? [];
  if (locations && !locations.value.split(/\s+/).includes(uri)) {
    const end = locations.start + locations.value.trimEnd().length;
    const schema = `${uri.replace('http:', 'https:')}/spring-${usual}.xsd`;
    edits.push(text.edit(end, `${gapBefore(text, locations.start, end)}${uri} ${schema}`));
  }
  if (!declared) {
    const last = attributes.findLast(([name]) => name.startsWith('xmlns'))?.[1];
    const end = last ? last.end + 1 : root.attributesEnd;
    edits.push(text.edit(end, `${gapBefore(text, start, end)}xmlns:${usual}="${uri}"`));
  }
  return edits.reverse();
}

function childAdded(text: Text, parent: StartTag, child: string): TextEdit {
  const { lineBreak } = text;
  if (parent.isEmpty) return text.edit(parent.attributesEnd, `>${child}</${parent.prefix}${parent.name}>`, parent.end);
  // The schema wants a description first.
  const place = endOfMatch(text, DESCRIPTION, parent.end);
  const indent = text.indentAt(endOfMatch(text, /\s*/y, place));
  return text.edit(place, indent === undefined ? child : `${lineBreak}${indent || '  '}${child}`);
}

/** What parts one item of a list from the next: a new line where the list has several, indented as its last. */
function gapBefore(text: Text, start: number, end: number): string {
  const indent = /\n([ \t]*)[^\n]*$/.exec(text.text.slice(start, end))?.[1];
  return indent === undefined ? ' ' : text.lineBreak + indent;
}

function endOfMatch({ text: content }: Text, sticky: RegExp, offset: number): number {
  sticky.lastIndex = offset;
  return sticky.test(content) ? sticky.lastIndex : offset;
}

function tagAt({ text: content }: Text, offset: number): StartTag | undefined {
  START_TAG.lastIndex = offset;
  const match = START_TAG.exec(content);
  if (!match) return undefined;
  const [whole, prefix = '', name, written, slash] = match;
  const from = offset + 1 + prefix.length + name.length;
  const attributes: StartTag['attributes'] = new Map();
  for (const { 0: attribute, 1: key, 2: quoted, index } of written.matchAll(ATTRIBUTE)) {
    const end = from + index + attribute.length - 1;
    attributes.set(key, { value: quoted.slice(1, -1), start: end - quoted.length + 2, end });
  }
  return {
    prefix,
    name,
    attributes,
    attributesEnd: from + written.length,
    end: offset + whole.length,
    isEmpty: !!slash,
  };
}
