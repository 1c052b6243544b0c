// Where a text stops being the start of any Java file. Tree-sitter's tree shows how it recovered; only its log shows this.
import { javaParser } from './grammar.ts';
import { RESERVED } from './words.ts';

/** Two places where the grammar rightly gets by with taking a keyword for a name. */
const HARMLESS = /(?<=\bnull\s*,\s*)default|super\s*::/y;

/** The offset of the first token that cannot follow what is before it, or the length if there is none. */
export function firstError(outlined: string): number {
  const parser = javaParser();
  const asName = new Set<number>();
  const asKeyword = new Set<number>();
  let [position, furthest, hasFailed] = [0, 0, false];
  parser.setLogger((message, isLexing) => {
    if (isLexing || hasFailed) return;
    if (message.startsWith('process ')) {
      // All is on one line, and a column counts bytes.
      position = Number(message.slice(message.lastIndexOf(':') + 1)) / 2;
      furthest = Math.max(furthest, position);
    } else if (message.startsWith('lexed_lookahead ')) {
      const symbol = message.slice(message.indexOf(':') + 1, message.lastIndexOf(','));
      if (symbol === 'identifier') asName.add(position);
      else asKeyword.add(position);
    } else if (message.startsWith('switch from_keyword')) {
      asName.add(position);
      asKeyword.delete(position);
    } else hasFailed = message.startsWith('resume ');
  });
  try {
    parser.parse(outlined.replace(/\s/g, ' '), null, { progressCallback: () => hasFailed })?.delete();
  } finally {
    parser.setLogger(null);
    parser.reset();
  }
  const next = /\s*([\p{ID_Continue}$]*)/uy;
  const wordAfter = (offset: number): [start: number, word: string] => {
    next.lastIndex = offset;
    const word = next.exec(outlined)?.[1] ?? '';
    return [next.lastIndex - word.length, word];
  };
  for (const offset of asName) {
    const [start, word] = wordAfter(offset);
    HARMLESS.lastIndex = start;
    if (RESERVED.has(word) && !asKeyword.has(offset) && !HARMLESS.test(outlined)) return start;
  }
  return hasFailed ? wordAfter(furthest)[0] : outlined.length;
}
