import { originalOf } from '../formats/current.ts';
import { pack } from '../formats/packing.ts';
import { VIEW, type Snapshot } from '../formats/snapshot.ts';
import { thinned } from '../formats/thinning.ts';
import { useWorkspace } from '../state/index.ts';
import { builtInFragment } from './address.ts';

/** Firefox opens no address of more than 1,048,576 characters. */
const MAX_LINK = 1_000_000;

/** The fragment of a link to a snapshot of the open workspace. Null when it is too large for one. */
export async function fragmentFor(snapshot: Snapshot): Promise<string | null> {
  const workspace = useWorkspace.getState();
  const { files } = workspace;
  const builtIn = snapshot.files === files && builtInFragment(workspace);
  const { openFile, ...seen } = snapshot.view ?? {};
  const view = { ...seen, openFile: openFile === originalOf(workspace).openFile ? undefined : openFile };
  if (builtIn && Object.values(view).every((value) => value === undefined)) return builtIn;
  const word = await pack(builtIn ? { ...VIEW, ...view } : thinned(snapshot));
  if (word === null || word.length > MAX_LINK) return null;
  return builtIn ? `${builtIn}&view=${word}` : `share=${word}`;
}
