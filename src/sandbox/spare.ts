// No sandbox runs users' code twice, so nothing that one run leaves behind can reach the next. Spares are kept ready.
import type { PackName } from '../../core/workspace/packs.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { Sandbox } from './sandbox.ts';

interface Spare {
  sandbox: Sandbox;
  packs: PackName[];
  warm: Promise<unknown>;
}

/** The oldest first. */
let spares: Spare[] = [];
/** The next run is most likely an edit of the last, and needs what that did. */
let last: { packs: PackName[]; hasXml: boolean } = { packs: [], hasXml: true };

/** It starts on `packs` while the page parses. */
export function takeSandbox(packs: PackName[]): Sandbox {
  // Java's classes would change what a workspace without Java finds on its class path.
  for (const spare of spares) if (spare.packs.includes('java') && !packs.includes('java')) spare.sandbox.dispose();
  const taken = alive().shift();
  const sandbox = taken?.sandbox ?? new Sandbox();
  if (!taken || packs.some((pack) => !taken.packs.includes(pack))) sandbox.load(packs);
  return sandbox;
}

export function noteRun(packs: PackName[], files: WorkspaceFile[]): void {
  last = { packs, hasXml: files.some(({ path }) => path.endsWith('.xml')) };
}

/** One at a time, so that the first is ready as soon as can be. */
export async function prepareSpares(count: number): Promise<void> {
  for (let place = 0; place < count; place++) {
    if (alive().length <= place) spares.push(newSpare());
    await spares[place]?.warm;
  }
}

function alive(): Spare[] {
  return (spares = spares.filter(({ sandbox }) => sandbox.alive));
}

function newSpare(): Spare {
  const { packs, hasXml } = last;
  const sandbox = new Sandbox();
  sandbox.load(packs);
  const warm = import('./rehearsal.ts')
    .then(({ rehearsal }) => rehearsal(packs.includes('java') ? 'java' : 'typescript', hasXml))
    .then((workspace) => (spares.some((spare) => spare.sandbox === sandbox) ? sandbox.warmUp(workspace) : null))
    // The run is then only slower.
    .catch(() => undefined);
  return { sandbox, packs, warm };
}
