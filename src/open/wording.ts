import { counted } from '../../core/explain/timeline/sentence.ts';
import type { Arrival } from './reading/protocol.ts';

const MAX_NAMED = 3;

/** Empty when all that was given was opened as it is. */
export function whatWasLeftOut({ leftOut, notes }: Arrival): string {
  const named = leftOut.slice(0, MAX_NAMED).map((path) => `\`${path}\``);
  const others = leftOut.length > MAX_NAMED ? ` and ${(leftOut.length - MAX_NAMED).toLocaleString('en')} more` : '';
  return [
    notes[0],
    notes.length > 1 && `${moreNotes(notes.length - 1)}.`,
    named.length > 0 && `Left out: ${named.join(', ')}${others}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function moreNotes(count: number): string {
  return `There ${count > 1 ? 'are' : 'is'} ${counted(count, 'more note')}`;
}
