import { openWorkspace, type Opening } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { EXAMPLE_FILES } from './files.ts';
import { chosenLanguage, type Language } from './language.ts';

export async function exampleIn(language: Language): Promise<Opening> {
  const isJava = language === 'java';
  return {
    name: 'Café',
    origin: { kind: 'example', id: isJava ? language : undefined },
    files: isJava ? [EXAMPLE_FILES[0], ...(await import('./java-files.ts')).JAVA_CLASSES] : EXAMPLE_FILES,
    suggestion: {
      label: isJava ? 'barista.brew("latte")' : "barista.brew('latte')",
      hint: 'and watch the aspect step in',
      command: { kind: 'call', bean: 'barista', method: 'brew', args: [isJava ? '"latte"' : "'latte'"] },
    },
  };
}

/** It is in TypeScript until Java is chosen, since that is the smaller download. */
export async function openExample(language: Language = chosenLanguage() ?? 'typescript'): Promise<void> {
  const opening = await exampleIn(language).catch(() => {
    toast('The example in Java could not be downloaded. Check the connection, and reload.', { tone: 'error' });
    return exampleIn('typescript');
  });
  await openWorkspace(opening);
}
