// What a web page or a word processor does to Java. No repair adds or removes a line.
import { spliced, type Splice } from '../../lang/splices.ts';

export interface Repair {
  /** As a plural noun, such as "curly quotes". */
  damage: string;
  fix: string;
  /** In the text that the repair before it left. */
  splices: Splice[];
  /** Java itself passes over it. */
  isHarmless?: boolean;
}

/** A comment, a text block, a string or a character. One that is not closed runs to its line's end. */
export const VERBATIM = String.raw`//.*|/\*[^]*?(?:\*/|$)|"""(?:[^\\]|\\[^])*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?`;
export const CURLY = /[“”„″](?:[^“”″"\\\r\n]|\\.)*[“”″"]|[‘’](?:[^‘’'\\\r\n]|\\.)*[‘’']/.source;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]+/g;
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", '#39': "'", nbsp: ' ' };
const ENTITY = new RegExp(`&(${Object.keys(ENTITIES).join('|')});`, 'g');
const NUMBERED = /^([ \t\u00a0]*(\d{1,4})(?:[.:]|[ \t]*\|)?)(?:[ \t\u00a0]|$|(?=[a-z@}/<]))/i;

/** Each repair, with a sign that is quick to look for, and without which it would find nothing. */
const REPAIRS: [sign: RegExp, find: (text: string) => Repair][] = [
  [/^\s*\d/, lineNumbers],
  [ENTITY, entities],
  [/[“”„″‘’]/, curlyQuotes],
  [INVISIBLE, invisibles],
  [ODD_SPACE, oddSpaces],
  // The dots of a varargs parameter follow its type.
  [/\.{3}(?<![\w>\]]\.{3})|…/, dots],
];

export const LEFT_OUT = 'throw new UnsupportedOperationException("The listing leaves this code out.");';
export const DOTS = 'dots in the place of code';

/** The text at the same length, with its comments blank and its literals filled with `x`. It never fails. */
export function codeOf(text: string): string {
  return text.replace(new RegExp(VERBATIM, 'g'), (part) =>
    part[0] === '/' ? filled(part, ' ') : part[0] + filled(part.slice(1, -1), 'x') + part.slice(1).slice(-1),
  );
}

function filled(text: string, filler: string): string {
  return text.replace(/[^\r\n]+/g, ({ length }) => filler.repeat(length));
}

export function repairJava(written: string): { text: string; repairs: Repair[] } {
  let text = written;
  const repairs: Repair[] = [];
  for (const [sign, find] of REPAIRS) {
    if (text.search(sign) < 0) continue;
    const repair = find(text);
    if (repair.splices.length === 0) continue;
    repairs.push(repair);
    text = spliced(text, repair.splices);
  }
  return { text, repairs };
}

function replacing(matches: Iterable<RegExpExecArray>, by: (match: RegExpExecArray) => string): Splice[] {
  return [...matches].map((match) => ({ start: match.index, end: match.index + match[0].length, text: by(match) }));
}

/** The numbers of a listing that starts with one: before each line, on every other line, or in a column above. */
export function lineNumbers(text: string): Repair {
  const splices: Splice[] = [];
  let expected: number | undefined;
  for (const { 0: line, index } of text.matchAll(/^.*\S.*$/gm)) {
    const [, written, number] = NUMBERED.exec(line) ?? [];
    if (!written && expected === undefined) break;
    // Empty lines may have lost their numbers.
    const gap = Number(number) - (expected ?? Number(number));
    if (!(gap >= 0 && gap <= 2)) continue;
    expected = Number(number) + 1;
    const end = index + written.length;
    splices.push({ start: index, end: /[ \t\u00a0]/.test(text[end] ?? '') ? end + 1 : end, text: '' });
  }
  return { damage: 'line numbers', fix: 'Remove them.', splices: splices.length > 1 ? splices : [] };
}

function entities(text: string): Repair {
  // `mask &lt;` at the end of a statement is Java.
  const isEscaped = /&(lt|gt|amp|quot|nbsp);[ \t]*\S|-&gt;/.test(codeOf(text));
  const splices = isEscaped ? replacing(text.matchAll(ENTITY), ([, name]) => ENTITIES[name]) : [];
  return { damage: 'HTML entities', fix: 'Write the characters that they stand for.', splices };
}

function curlyQuotes(text: string): Repair {
  const splices: Splice[] = [];
  const lexeme = new RegExp(`${VERBATIM}|${CURLY}`, 'g');
  for (let match; (match = lexeme.exec(text));) {
    const { 0: part, index } = match;
    const isUnclosed = /^"(?!"")/.test(part) && !/^"(?:[^"\\]|\\.)*"$/.test(part);
    const close = isUnclosed ? part.search(/[”″]/) : /^[/"']/.test(part) ? -1 : part.length - 1;
    if (close < 0) continue;
    const quote = /^[‘’]/.test(part) ? "'" : '"';
    for (const at of [index, index + close])
      if (text[at] !== quote) splices.push({ start: at, end: at + 1, text: quote });
    lexeme.lastIndex = index + close + 1;
  }
  return { damage: 'curly quotes', fix: 'Replace them with straight quotes.', splices };
}

function invisibles(text: string): Repair {
  const splices = replacing(codeOf(text).matchAll(INVISIBLE), () => '');
  const isHarmless = splices.every(({ start }) => start === 0 || /[\p{ID_Continue}$]/u.test(text[start - 1]));
  return { damage: 'invisible characters', fix: 'Remove them.', splices, isHarmless };
}

/** A page that indents with no-break spaces has put them in the strings too. */
function oddSpaces(text: string): Repair {
  const code = codeOf(text);
  const isEverywhere = code.includes('\u00a0');
  const found = [...text.matchAll(ODD_SPACE)].filter(
    ({ 0: space, index }) => code[index] === space || (isEverywhere && space === '\u00a0'),
  );
  return { damage: 'unusual spaces', fix: 'Replace them with plain spaces.', splices: replacing(found, () => ' ') };
}

/** Where a member or a statement would stand. A method that they leave with nothing to return throws. */
function dots(text: string): Repair {
  const code = codeOf(text);
  const found = code.matchAll(/(?=[.…])(?<=(?:^|[{};:.…])\s*)(?:\.{3,}|…+)(?:[ \t]*;)?/g);
  const splices = replacing(found, ({ 0: written, index }) =>
    mustReturn(code, index, index + written.length) ? `/* ... */ ${LEFT_OUT}` : '/* ... */',
  );
  return { damage: DOTS, fix: 'Put the code in, or make them a comment.', splices };
}

/** Whether what lies between the offsets is the whole body of a method that returns something. */
export function mustReturn(code: string, start: number, end: number): boolean {
  const before = code.slice(Math.max(0, start - 400), start);
  const type = /([\w>\]]+)\s+[a-z]\w*\s*\((?:[^(){};]|\([^(){};]*\))*\)\s*(?:throws\s[\w\s,.]+)?\{\s*$/.exec(
    before,
  )?.[1];
  return type !== undefined && !/^(void|else|new)$/.test(type) && /^\s*\}/.test(code.slice(end, end + 400));
}
