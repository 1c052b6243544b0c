import { Coffee, FileClock, TriangleAlert, Undo2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { openExample } from '../example/open.ts';
import { renameWorkspace } from '../state/index.ts';
import { Button, Callout, Dialog, Empty } from '../ui/index.ts';
import { save } from './autosave.ts';
import { deleteDraft, listDrafts, renameDraft, restoreDraft, type Draft } from './database.ts';
import { DraftRow } from './DraftRow.tsx';
import styles from './Drafts.module.css';
import { openDraft } from './open-draft.ts';
import { troubleOf, TROUBLES, useDraft, type Trouble } from './status.ts';

/** Deletions can be undone for as long as the page lives. */
const deleted = new Map<string, Draft>();

export function DraftsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { id: openId, trouble: unsaved } = useDraft();
  const [drafts, setDrafts] = useState<Draft[]>();
  const [refusal, setRefusal] = useState<Trouble>();
  const trouble = unsaved ?? refusal;

  /** The list is read anew after each change. Saving comes first, since a deletion may have made room. */
  function after(change: Promise<unknown>): void {
    change
      .then(save)
      .then(listDrafts)
      .then(setDrafts, (error) => setRefusal(troubleOf(error)));
  }
  useEffect(() => after(Promise.resolve()), []);

  function open({ id }: Draft): void {
    onClose();
    if (id !== openId) void openDraft(id);
  }
  async function rename({ id }: Draft, name: string): Promise<void> {
    await renameDraft(id, name);
    if (id === openId) renameWorkspace(name);
  }
  async function remove({ id }: Draft): Promise<void> {
    const draft = await deleteDraft(id);
    if (draft) deleted.set(id, draft);
  }
  async function undo(draft: Draft): Promise<void> {
    await restoreDraft(draft);
    deleted.delete(draft.id);
  }

  const stored = new Set(drafts?.map(({ id }) => id));
  const gone = [...deleted.values()].filter(({ id }) => !stored.has(id));
  const rows = drafts && [...drafts, ...gone].sort((a, b) => b.savedAt - a.savedAt);
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Drafts"
      description="Your changes are saved as you type, in this browser only."
      footer={
        <Button icon={Coffee} onClick={() => (onClose(), void openExample())}>
          Start from the example
        </Button>
      }
    >
      {trouble && (
        <Callout tone="error" icon={TriangleAlert}>
          {TROUBLES[trouble]}
        </Callout>
      )}
      {rows?.length === 0 && !trouble && (
        <Empty icon={FileClock} title="No drafts yet">
          Change the example, a lesson or a link, and it is kept here.
        </Empty>
      )}
      <ul className={styles.list}>
        {rows?.map((draft) =>
          stored.has(draft.id) ? (
            <DraftRow
              key={draft.id}
              draft={draft}
              isOpen={draft.id === openId}
              onOpen={() => open(draft)}
              onRename={(name) => after(rename(draft, name))}
              onDelete={() => after(remove(draft))}
            />
          ) : (
            <li key={draft.id} className={styles.deleted}>
              <span>Deleted “{draft.snapshot.name}”</span>
              <Button size="sm" icon={Undo2} onClick={() => after(undo(draft))}>
                Undo
              </Button>
            </li>
          ),
        )}
      </ul>
    </Dialog>
  );
}
