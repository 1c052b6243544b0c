// No sandbox runs users' code twice, so nothing that one run leaves behind can reach the next. One is kept ready.
import type { PackName } from '../../core/workspace/packs.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { Sandbox } from './sandbox.ts';

let spare: { sandbox: Sandbox; packs: PackName[] } | undefined;
/** The next run is most likely an edit of the last, and needs what that did. */
let last: { packs: PackName[]; hasXml: boolean } = { packs: [], hasXml: true };

/** It starts on `packs` while the page parses. */
export function takeSandbox(packs: PackName[]): Sandbox {
  // Java's classes would change what a workspace without Java finds on its class path.
  if (spare?.packs.includes('java') && !packs.includes('java')) spare.sandbox.dispose();
  const taken = spare?.sandbox.alive ? spare : undefined;
  spare = undefined;
  const sandbox = taken?.sandbox ?? new Sandbox();
  if (!taken || packs.some((pack) => !taken.packs.includes(pack))) sandbox.load(packs);
  return sandbox;
}

export function noteRun(packs: PackName[], files: WorkspaceFile[]): void {
  last = { packs, hasXml: files.some(({ path }) => path.endsWith('.xml')) };
}

export function prepareSpare(): void {
  if (spare?.sandbox.alive) return;
  const { packs, hasXml } = last;
  const prepared = (spare = { sandbox: new Sandbox(), packs });
  prepared.sandbox.load(packs);
  import('./rehearsal.ts')
    .then(({ rehearsal }) => rehearsal(packs.includes('java') ? 'java' : 'typescript', hasXml))
    .then((workspace) => spare === prepared && prepared.sandbox.warmUp(workspace))
    // The run is then only slower.
    .catch(() => undefined);
}
