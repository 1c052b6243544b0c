import type { Workspace } from '../../core/workspace/types.ts';
import { parseAside } from '../java/parse.ts';
import { EXAMPLE_FILES } from './files.ts';
import { JAVA_CLASSES } from './java-files.ts';

let example: Promise<Workspace> | undefined;

/** The example in Java, ready to run. */
export function parsedExample(): Promise<Workspace> {
  const files = [...EXAMPLE_FILES.filter(({ path }) => path.endsWith('.xml')), ...JAVA_CLASSES];
  return (example ??= parseAside(JAVA_CLASSES).then((parsed) => ({ files, parsed })));
}
