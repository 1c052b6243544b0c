import { SaxesParser } from 'saxes';
import { interned } from '../../lang/interned.ts';
import { appended } from '../../lang/lists.ts';
import type { SourceText } from '../../lang/source-text.ts';
import { XmlAttribute, XmlElement } from './element.ts';
import { HIDDEN_AMPERSAND } from './repair.ts';
import { explainComplaint, explainEnd, explainEndTag, Malformed, MAX_DEPTH, tooDeep } from './syntax-errors.ts';

/**
 * Gives an element with no tag that holds all of `text`, so that there may be several roots. Prefixes are not resolved.
 * @throws Malformed
 */
export function parseElements(text: string, source: SourceText): XmlElement {
  const parser = new SaxesParser({ fragment: true, position: false });
  const whole = new XmlElement(source, '', 0);
  whole.contentEnd = whole.end = text.length;
  const open: XmlElement[] = [];
  let current = whole;
  let lastTagEnd = 0;
  let isAtEnd = false;
  const restore = text.includes(HIDDEN_AMPERSAND)
    ? (value: string): string => value.replaceAll(HIDDEN_AMPERSAND, '&')
    : (value: string): string => value;

  function addText(content: string): void {
    // White space between elements means nothing, and is most of a file's text.
    if (current.children.length === 0 || content.trim() !== '') current.text += restore(content);
  }

  parser.on('opentagstart', ({ name }) => {
    const element = new XmlElement(source, interned(name), offsetBefore(text, '<', parser.position - 1, name.length));
    if (open.push(element) > MAX_DEPTH) throw new Malformed(tooDeep(element));
    current.children = appended(current.children, element);
    current = element;
  });
  parser.on('attribute', ({ name, value }) => {
    const end = parser.position - 1;
    const start = offsetBefore(text, text[end], end, value.length) + 1;
    current.attributes = appended(current.attributes, new XmlAttribute(interned(name), restore(value), start, end));
  });
  parser.on('opentag', () => {
    current.contentStart = lastTagEnd = parser.position;
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const end = (lastTagEnd = parser.position);
    const contentEnd = isSelfClosing ? end : offsetBefore(text, '<', end - 1, current.tag.length + 1);
    const isItsOwn = isSelfClosing || text.slice(contentEnd + 2, end - 1).trimEnd() === current.tag;
    if (!isItsOwn) throw new Malformed(explainEndTag(open, source, contentEnd, end));
    current.contentEnd = contentEnd;
    current.end = end;
    open.pop();
    current = open.at(-1) ?? whole;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const at = Math.min(parser.position, text.length);
    if (isAtEnd) throw new Malformed(explainEnd(open, text, source, lastTagEnd));
    if (!message.startsWith('unmatched closing')) throw new Malformed(explainComplaint(message, source, at));
    throw new Malformed(explainEndTag(open, source, text.lastIndexOf('<', at - 1), at));
  });
  parser.write(text);
  isAtEnd = true;
  parser.close();
  return whole;
}

/** The last `mark` before `end`. At least `distance` other characters lie between them, and as a rule no more. */
function offsetBefore(text: string, mark: string, end: number, distance: number): number {
  const usual = end - distance - 1;
  return text[usual] === mark ? usual : text.lastIndexOf(mark, end - 1);
}
