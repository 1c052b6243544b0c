// The parser says what it did not expect. These say what the author most likely did.
import type { SourceText } from '../../lang/source-text.ts';
import type { Diagnosis } from '../../lang/source.ts';
import type { XmlElement } from './element.ts';

export const MAX_DEPTH = 200;

/** Ends the parse: past a fault of syntax, nothing that is read can be trusted. */
export class Malformed extends Error {
  constructor(readonly diagnosis: Diagnosis) {
    super(diagnosis.message);
  }
}

const CAUSES: [complaint: RegExp, message: string, fix: string][] = [
  [/attribute without value/, 'This attribute has no value.', 'Write it as name="value".'],
  [/unquoted attribute/, 'The value of this attribute is not in quotes.', 'Put " before and after it.'],
  [
    /no whitespace between/,
    'A value ends here, and no space follows it.',
    'Add the space, or look for a missing quote before it.',
  ],
  [/duplicate attribute/, 'This element has the same attribute twice.', 'Remove one of them.'],
  [/in attribute name/, 'This character is not allowed inside a tag.', 'Look for a missing > or a stray quote.'],
  [
    /in tag name/,
    'This is not the name of an element.',
    'If the < is text, write &lt;. If it begins a tag, remove the space after it.',
  ],
  [/malformed comment/, 'A comment cannot have -- in it, so comments cannot be nested.', 'Remove the --.'],
  [
    /XML declaration/,
    'An XML declaration is allowed only at the start of a file.',
    'Remove it, or put each document in its own file.',
  ],
  [
    /doctype/,
    'This DOCTYPE is never closed, or is not at the start of the file.',
    'Close it with >, before the first element.',
  ],
];

/** `offset` is just past the character that the parser complained of. */
export function explainComplaint(complaint: string, source: SourceText, offset: number): Diagnosis {
  const range = source.range(Math.max(0, offset - 1), offset);
  const character = source.text[offset - 1];
  const problem = (message: string, title: string): Diagnosis => ({
    code: 'malformed-xml',
    message,
    source: range,
    fix: { title },
  });
  if (complaint === 'disallowed character.' && character === '<') {
    return problem(
      'There is a < inside the value of an attribute.',
      'Close the quote before it, or write &lt; in its place.',
    );
  }
  if (complaint === 'disallowed character.') {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return problem(`XML does not allow the character U+${code}.`, 'Remove it, or save the file as UTF-8.');
  }
  const cause = CAUSES.find(([pattern]) => pattern.test(complaint));
  return cause
    ? problem(cause[1], cause[2])
    : problem(`This is not well-formed XML: ${complaint}`, 'Check the tag here.');
}

/** `open` is what was open, outermost first, when the end tag at `start` came. */
export function explainEndTag(open: XmlElement[], source: SourceText, start: number, end: number): Diagnosis {
  const tag = source.text.slice(start + 2, end - 1).trim();
  const innermost = open.at(-1);
  if (open.some((element) => element.tag === tag)) return neverClosed(open);
  const range = source.range(start, end);
  if (!innermost) {
    return {
      code: 'malformed-xml',
      message: `</${tag}> has no start tag to match.`,
      source: range,
      fix: { title: 'Remove it.', edits: [{ range, text: '' }] },
    };
  }
  return {
    code: 'malformed-xml',
    message: `</${tag}> does not match <${innermost.tag}>, which was opened on line ${innermost.source.line}.`,
    source: range,
    fix: { title: `Write </${innermost.tag}>, or remove it if <${tag}/> has closed itself.` },
  };
}

function neverClosed(open: XmlElement[]): Diagnosis {
  const { tag, tagSource } = open.at(-1)!;
  return {
    code: 'malformed-xml',
    message: `This <${tag}> is never closed.`,
    source: tagSource,
    fix: { title: `Add </${tag}>, or end the tag with />.` },
  };
}

/** A comment or a quote that is never closed swallows the rest of the file. `start` is where the last whole tag ended. */
export function explainEnd(open: XmlElement[], text: string, source: SourceText, start: number): Diagnosis {
  const rest = text
    .slice(start)
    .replace(/<!--[^]*?-->|<!--[^]*/g, (comment) => (comment.endsWith('-->') ? ' '.repeat(comment.length) : comment));
  const at = rest.indexOf('<');
  if (at < 0 && open.length > 0) return neverClosed(open);
  const isComment = rest.startsWith('<!--', at);
  return {
    code: 'malformed-xml',
    message: `The file ends inside this ${isComment ? 'comment' : 'tag'}.`,
    source: source.range(start + Math.max(0, at), start + at + 1),
    fix: { title: isComment ? 'End it with -->.' : 'Close its quotes, and end it with >.' },
  };
}

export function tooDeep({ tagSource }: XmlElement): Diagnosis {
  return {
    code: 'too-deep',
    message: `Elements are nested more than ${MAX_DEPTH} deep here, which is the limit.`,
    source: tagSource,
    fix: { title: 'Give some inner beans an id, and move them to the top level.' },
  };
}
