import { useState, type ReactNode } from 'react';
import { counted } from '../../../core/explain/timeline/sentence.ts';
import { filenameOf, folderOf } from '../../../core/lang/paths.ts';
import { entryFiles, isSpringXml } from '../../../core/workspace/files/entries.ts';
import { changeSettings, showFile, toggled, useWorkspace } from '../../state/index.ts';
import { Badge, Button, Dialog, Input } from '../../ui/index.ts';
import { openArrival } from '../opener.ts';
import type { Arrival } from '../reading/protocol.ts';
import { ask } from '../state.ts';
import styles from './dialogs.module.css';

const MAX_SHOWN = 200;
const FILTER_FROM = 8;

/** For an arrival, or else for the workspace that is open. */
export function EntryChooser({ arrival }: { arrival?: Arrival }): ReactNode {
  const [{ roots, paths, initial }] = useState(() => choicesOf(arrival));
  const [chosen, setChosen] = useState(new Set(initial));
  const [filter, setFilter] = useState('');
  const shown = paths.filter((path) => path.toLowerCase().includes(filter.trim().toLowerCase()));

  function confirm(): void {
    const inOrder = paths.filter((path) => chosen.has(path));
    // The usual choice is not written down, so that it goes on following the imports.
    const entries = inOrder.length === roots.size && inOrder.every((path) => roots.has(path)) ? [] : inOrder;
    if (arrival) return openArrival(arrival, entries);
    changeSettings({ entries });
    showFile(inOrder[0]);
    ask(null);
  }

  const footer = (
    <>
      <Button onClick={() => ask(null)}>Cancel</Button>
      <Button variant="primary" disabled={chosen.size === 0} onClick={confirm}>
        Boot {counted(chosen.size, 'file')}
      </Button>
    </>
  );
  return (
    <Dialog
      open
      onOpenChange={() => ask(null)}
      title="Choose the files to boot"
      description="They make one context, together with all that they import. The Open menu lets you choose again."
      footer={footer}
    >
      <div className={styles.stack}>
        <div className={styles.tools}>
          {paths.length >= FILTER_FROM && (
            <Input
              type="search"
              aria-label="Filter files"
              placeholder="Filter"
              value={filter}
              onChange={({ target }) => setFilter(target.value)}
            />
          )}
          <Button size="sm" onClick={() => setChosen(new Set(shown.filter((path) => roots.has(path))))}>
            All
          </Button>
          <Button size="sm" onClick={() => setChosen(new Set())}>
            None
          </Button>
        </div>
        <ul className={styles.list}>
          {shown.slice(0, MAX_SHOWN).map((path) => (
            <li key={path}>
              <label className={styles.choice}>
                <input type="checkbox" checked={chosen.has(path)} onChange={() => setChosen(toggled(chosen, path))} />
                <span className={styles.place}>
                  <strong>{filenameOf(path)}</strong>
                  <span className={styles.muted}>{folderOf(path)}</span>
                </span>
                {!roots.has(path) && <Badge tone="neutral">imported</Badge>}
              </label>
            </li>
          ))}
          {shown.length > MAX_SHOWN && <li>Filter to see the other {counted(shown.length - MAX_SHOWN, 'file')}.</li>}
          {shown.length === 0 && <li className={styles.muted}>No Spring XML file is found.</li>}
        </ul>
      </div>
    </Dialog>
  );
}

/** The files that no other imports come first. */
function choicesOf(arrival?: Arrival): { roots: Set<string>; paths: string[]; initial: string[] } {
  const { files, settings } = useWorkspace.getState();
  const roots = arrival?.entries ?? entryFiles(files);
  const initial = arrival || settings.entries.length === 0 ? roots : settings.entries;
  const all = (arrival?.files ?? files).filter(isSpringXml).map(({ path }) => path);
  return { roots: new Set(roots), paths: [...new Set([...roots, ...initial, ...all])], initial };
}
