// A workspace of ours for a spare sandbox to warm up on. The more it is like the user's, the less is left to compile.
import type { Workspace } from '../../core/workspace/types.ts';
import { EXAMPLE_FILES } from '../example/files.ts';
import { JAVA_CLASSES } from '../example/java-files.ts';
import type { Language } from '../example/language.ts';
import { parseAside } from '../java/parse.ts';
import { filesOf } from '../templates/catalogue.ts';

const made = new Map<string, Promise<Workspace>>();

export function rehearsal(language: Language, hasXml: boolean): Promise<Workspace> {
  const key = `${language} ${hasXml}`;
  if (!made.has(key)) made.set(key, make(language, hasXml));
  return made.get(key)!;
}

async function make(language: Language, hasXml: boolean): Promise<Workspace> {
  const annotated = filesOf({ id: 'aspect' }, language);
  if (language === 'typescript') return { files: hasXml ? EXAMPLE_FILES : annotated };
  const classes = hasXml ? JAVA_CLASSES : annotated;
  const xml = EXAMPLE_FILES.filter(({ path }) => hasXml && path.endsWith('.xml'));
  return { files: [...xml, ...classes], parsed: await parseAside(classes) };
}
