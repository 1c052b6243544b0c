import { filenameOf } from '../../core/lang/paths.ts';
import { describePlace, type SourceRange } from '../../core/lang/source.ts';

/** `beans.xml:5`, without its folder. */
export function shortPlace(source: SourceRange): string {
  return filenameOf(describePlace(source));
}
