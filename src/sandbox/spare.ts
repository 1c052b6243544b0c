// No sandbox runs users' code twice, so nothing that one run leaves behind can reach the next. One is kept ready.
import type { PackName } from '../../core/workspace/packs.ts';
import type { Workspace } from '../../core/workspace/types.ts';
import { EXAMPLE_FILES } from '../example/files.ts';
import { Sandbox } from './sandbox.ts';

let spare: { sandbox: Sandbox; packs: PackName[] } | undefined;
/** The next run is most likely an edit of the last, and needs what that did. */
let lastPacks: PackName[] = [];

/** It starts on `packs` while the page parses. */
export function takeSandbox(packs: PackName[]): Sandbox {
  // Java's classes would change what a workspace without Java finds on its class path.
  if (spare?.packs.includes('java') && !packs.includes('java')) spare.sandbox.dispose();
  const taken = spare?.sandbox.alive ? spare.sandbox : new Sandbox();
  spare = undefined;
  taken.load(packs);
  return taken;
}

export function notePacks(packs: PackName[]): void {
  lastPacks = packs;
}

export function prepareSpare(): void {
  if (spare?.sandbox.alive) return;
  const prepared = (spare = { sandbox: new Sandbox(), packs: lastPacks });
  prepared.sandbox.load(lastPacks);
  rehearsal(lastPacks.includes('java')).then(
    (workspace) => spare === prepared && prepared.sandbox.warmUp(workspace),
    // The run is then only slower.
    () => undefined,
  );
}

async function rehearsal(inJava: boolean): Promise<Workspace> {
  return inJava ? (await import('../example/parsed-java.ts')).parsedExample() : { files: EXAMPLE_FILES };
}
