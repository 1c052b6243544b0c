import { SpelParseException, type Span } from '../exceptions.ts';
import type { Source } from './tree.ts';

export interface Token extends Span {
  kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** A string without its quotes, and the symbol of an operator that was spelt as a word. */
  value: string;
}

const WORD_OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({ div: '/', mod: '%', not: '!', eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' }),
);

const SPACE = /[ \t\r\n]*/y;
const SHAPES: readonly [Token['kind'], RegExp][] = [
  ['symbol', /\+\+|--|&&|\|\||[=!<>]=|[!^$?]\[|\?[.:]|[-+*/%^()[\]{},.:#@&!=<>?]/y],
  ['name', /[\p{L}_$][\p{L}\d_$]*/uy],
  ['number', /0x[\da-f]*l?|\d+(?:\.\d+)?(?:e[+-]?\d*)?[lfd]?/iy],
  ['string', /'[^']*'(?:'[^']*')*|"[^"]*"(?:"[^"]*")*/y],
];

export function syntaxError({ text, offset }: Source, span: Span, reason: string, cause?: unknown): SpelParseException {
  return new SpelParseException(reason, cause).at(text, span, offset);
}

function matchAt(shape: RegExp, text: string, at: number): string {
  shape.lastIndex = at;
  return shape.exec(text)?.[0] ?? '';
}

export function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; at = tokens[tokens.length - 1].end) {
    at += matchAt(SPACE, source.text, at).length;
    if (at === source.text.length) return [...tokens, { kind: 'end', value: '', start: at, end: at }];
    tokens.push(readToken(source, at));
  }
}

function readToken(source: Source, start: number): Token {
  for (const [kind, shape] of SHAPES) {
    const text = matchAt(shape, source.text, start);
    if (!text) continue;
    const span = { start, end: start + text.length };
    const operator = WORD_OPERATORS.get(text.toLowerCase());
    if (operator) return { kind: 'symbol', value: operator, ...span };
    return {
      kind,
      value: kind === 'string' ? text.slice(1, -1).replaceAll(text[0] + text[0], text[0]) : text,
      ...span,
    };
  }
  throw syntaxError(source, { start, end: start + 1 }, whyUnreadable(source.text.codePointAt(start) as number));
}

function whyUnreadable(code: number): string {
  const character = String.fromCodePoint(code);
  if (`'"`.includes(character)) return `The string that this ${character} opens is never closed.`;
  if ('‘’“”'.includes(character)) return `${character} is a curly quote. Write a straight one.`;
  if (character === '|') return 'A single | means nothing in SpEL. Write || or "or".';
  const isVisible = /[^\p{C}\p{Z}]/u.test(character);
  const shown = isVisible ? character : `The invisible character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return `${shown} means nothing in SpEL.`;
}
