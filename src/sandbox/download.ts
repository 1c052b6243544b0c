import type { PackName } from '../../core/workspace/packs.ts';
import { hasJava, hasTypeScript, type WorkspaceFile } from '../../core/workspace/types.ts';

const JAVA: PackName[] = ['spring', 'java'];

/** It is a chunk of its own, which loads beside the page. */
export function loadRuntime(): Promise<typeof import('*?sandbox')> {
  return import('./inside/runtime.ts?sandbox');
}

/** The packs that the names of the files call for. Only the sandbox can tell which others their text does. */
export function likelyPacks(files: readonly WorkspaceFile[]): PackName[] {
  return [...(hasTypeScript(files) ? ['typescript' as const] : []), ...(hasJava(files) ? JAVA : [])];
}

/** Downloads them side by side, before a sandbox asks for each in turn. It reports a failure when it does. */
export function downloadPacks(packs: PackName[]): void {
  loadRuntime()
    .then(({ chunks, needs }) =>
      Promise.all(packs.flatMap((pack) => needs[`./${pack}-pack.js`]).map((name) => chunks[name]())),
    )
    .catch(() => undefined);
}
