// `?local`: the files that the `beanscope` command serves.
import type { UnreadAdditions } from '../../core/workspace/formats/additions.ts';
import type { Settings, WorkspaceFile } from '../../core/workspace/types.ts';
import { additionsIn } from '../export/recognise.ts';
import { moreNotes } from '../open/wording.ts';
import { changeSettings, inThisWorkspace, openWorkspace, setFiles, useWorkspace, writeFile } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { followDisk } from './follow-disk.ts';

interface Served extends UnreadAdditions {
  name: string;
  files: WorkspaceFile[];
  settings?: Partial<Settings>;
  notes?: string[];
}

export async function openLocal(url: URL): Promise<boolean> {
  if (!url.searchParams.has('local')) return false;
  const served = await fetchServed();
  if (!served) return false;
  const { name, files, settings, notes = [] } = served;
  const opening = openWorkspace({ name, files, settings, ...(await additionsIn(served)), origin: { kind: 'local' } });
  const more = notes.length > 1 ? ` ${moreNotes(notes.length - 1)}: \`beanscope inspect\` lists them.` : '';
  if (notes.length > 0) toast(notes[0] + more, { tone: 'warn', sticky: true });
  watch(served);
  await opening;
  return true;
}

async function fetchServed(): Promise<Served | undefined> {
  try {
    const response = await fetch('workspace.json');
    if (response.ok) return (await response.json()) as Served;
    const why =
      response.status === 404 ? 'Start `beanscope` with the path of a file or folder.' : await response.text();
    toast(`The local files could not be read. ${why}`, { tone: 'error', sticky: true });
  } catch {
    toast('The local files could not be read. Is `beanscope` still running?', { tone: 'error', sticky: true });
  }
  return undefined;
}

function watch(first: Served): void {
  const { opened } = useWorkspace.getState();
  const changes = new EventSource('workspace-events');
  let known = first;
  let updates = Promise.resolve();

  async function update(): Promise<void> {
    const served = await fetchServed();
    const workspace = useWorkspace.getState();
    if (workspace.opened !== opened) return changes.close();
    if (!served) return;
    const { files, conflicts } = followDisk(known.files, served.files, workspace.files);
    if (files !== workspace.files) setFiles(files);
    if (JSON.stringify(served.settings) !== JSON.stringify(known.settings)) changeSettings(served.settings ?? {});
    known = served;
    for (const { path, text } of conflicts) {
      const action = { label: 'Use the version on disk', run: inThisWorkspace(() => writeFile(path, text)) };
      toast(`\`${path}\` changed on disk. Your edits here are kept.`, { tone: 'warn', sticky: true, action });
    }
  }

  // A change may have come while there was no connection.
  changes.onopen = changes.onmessage = () => (updates = updates.then(update));
}
