// Tree-sitter takes as long to pass over characters as to parse tokens. So it is shown as few as give the same tree.
import { RESERVED } from './words.ts';

export interface Abridged {
  text: string;
  /** For each of its characters, where what it stands for starts and ends. They hold until the next text is abridged. */
  starts: Int32Array;
  ends: Int32Array;
}

const CONTEXTUAL =
  'exports module non open opens permits provides record requires sealed to transitive uses when with yield';
const KEYWORDS: ReadonlySet<string> = new Set([...RESERVED, ...CONTEXTUAL.split(' ')]);
const DOTTED_NAME = /[A-Za-z]\w*(?:\.[A-Za-z]\w*)+(?=\s*(?:;|\.\*))/y;
const FILLED_STRING = /"x*"/y;
const [X, DOT, BLANK, QUOTE, APOSTROPHE] = [...'x. "\''].map((character) => character.charCodeAt(0));

/** The kinds of character. Those from `LOWER` on make words, and `ODD` is any that is not ASCII. */
const [SIGN, SPACE, SEPARATOR, LOWER, UPPER, DIGIT, ODD] = [0, 1, 2, 4, 8, 16, 32];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const patterns = [/[ \t\r\n]/, /[()[\]{};,]/, /[a-z]/, /[A-Z]/, /[\d_$]/];
  const found = patterns.findIndex((pattern) => pattern.test(String.fromCharCode(code)));
  return [SPACE, SEPARATOR, LOWER, UPPER, DIGIT][found] ?? SIGN;
});

const decoder = new TextDecoder('utf-16le', { ignoreBOM: true });
let [codes, starts, ends] = [new Uint16Array(0), new Int32Array(0), new Int32Array(0)];
let length = 0;

/** Each name becomes `x`, each imported one `x.x`, and each string `'x'`. Only the spaces that may matter stay. */
export function abridge(outlined: string): Abridged {
  // An empty string grows by one.
  const room = outlined.length * 2;
  if (codes.length < room) [codes, starts, ends] = [new Uint16Array(room), new Int32Array(room), new Int32Array(room)];
  length = 0;
  let importsUntil = 0;
  let numberEnd = -2;
  for (let at = 0, end; at < outlined.length; at = end) {
    const code = outlined.charCodeAt(at);
    const kind = kindAt(outlined, at);
    end = at + 1;
    if (kind === SPACE) {
      while (kindAt(outlined, end) === SPACE) end++;
      if (length > 0 && kindAt(outlined, at - 1) !== SEPARATOR && kindAt(outlined, end) !== SEPARATOR)
        add(BLANK, at, end);
    } else if (kind < LOWER) {
      // After a dot, the grammar takes a string for a template.
      const isString = code === QUOTE && lastSign() !== DOT && isAt(FILLED_STRING, outlined, at);
      if (isString) addThree(APOSTROPHE, X, at, (end = FILLED_STRING.lastIndex));
      else add(code, at, end);
    } else if (at < importsUntil && lastSign() !== DOT && isAt(DOTTED_NAME, outlined, at)) {
      addThree(X, DOT, at, (end = DOTTED_NAME.lastIndex));
    } else {
      let all = kind;
      for (let next; (next = kindAt(outlined, end)) >= LOWER; end++) all |= next;
      const word = all === LOWER ? outlined.slice(at, end) : '';
      if (word === 'import' || word === 'package') importsUntil = outlined.indexOf(';', end);
      // What follows the dot in `1.e5` is no name.
      const isName = kind <= UPPER && all < ODD && at > numberEnd + 1 && !KEYWORDS.has(word);
      if (kind === DIGIT) numberEnd = end;
      if (isName) add(X, at, end);
      else for (let each = at; each < end; each++) add(outlined.charCodeAt(each), each, each + 1);
    }
  }
  return { text: decoder.decode(codes.subarray(0, length)), starts, ends };
}

function kindAt(text: string, at: number): number {
  if (at >= text.length) return SEPARATOR;
  const code = text.charCodeAt(at);
  return code < 128 ? KINDS[code] : ODD;
}

function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function lastSign(): number {
  return codes[length - (codes[length - 1] === BLANK ? 2 : 1)];
}

function add(code: number, start: number, end: number): void {
  codes[length] = code;
  starts[length] = start;
  ends[length++] = end;
}

function addThree(outer: number, inner: number, start: number, end: number): void {
  add(outer, start, end);
  add(inner, start, end);
  add(outer, start, end);
}
