// Which words of a cell to mark, so that the eye goes to what differs.
import { endsShared } from './align.ts';

/** A fact, cut into what is before its marked words, those words, and the rest. */
export type MarkedFact = [lead: string, marked: string, rest: string];

const WORDS = /[\p{L}\p{N}_$]+|[^]/gu;

export function markedFacts(own: readonly string[], others: readonly string[]): MarkedFact[] {
  const [mine, theirs] = [new Set(own), new Set(others)];
  const [onlyOwn, onlyOthers] = [own.filter((fact) => !theirs.has(fact)), others.filter((fact) => !mine.has(fact))];
  const isReordered = onlyOwn.length + onlyOthers.length === 0;
  const isReworded = onlyOwn.length === 1 && onlyOthers.length === 1;
  return own.map((fact, at) => {
    if (isReordered ? fact === others[at] : theirs.has(fact)) return [fact, '', ''];
    return isReworded ? markedWords(fact, onlyOthers[0]) : ['', fact, ''];
  });
}

function markedWords(text: string, other: string): MarkedFact {
  const words = text.match(WORDS) ?? [];
  const [head, tail] = endsShared(words, other.match(WORDS) ?? []);
  const end = words.length - tail;
  return [words.slice(0, head).join(''), words.slice(head, end).join(''), words.slice(end).join('')];
}
