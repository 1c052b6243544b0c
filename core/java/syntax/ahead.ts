// The part of parsing that another thread can do, since all that it gives is numbers.
import { disguiseNames } from './disguise.ts';
import { flatTreeOf, type FlatTree } from './grammar.ts';
import { outline } from './literals.ts';

export { loadJavaParser, type FlatTree } from './grammar.ts';

/**
 * Undefined if the grammar refuses the text.
 * @throws SyntaxFault for a comment or a literal that is not Java's
 */
export function parseAhead(text: string): FlatTree | undefined {
  return flatTreeOf(disguiseNames(outline(text)));
}
