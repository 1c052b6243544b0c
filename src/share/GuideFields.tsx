import { MessageSquarePlus } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { counted } from '../../core/explain/timeline/sentence.ts';
import { changeGuide, finishEditing, noteThisStep } from '../guide/touring.ts';
import { useWorkspace } from '../state/index.ts';
import { Button, Field, Input, TextArea } from '../ui/index.ts';
import styles from './ShareDialog.module.css';

/** What is typed here goes straight into the workspace, so closing the dialog loses nothing. */
export function GuideFields({ onLeave }: { onLeave(): void }): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const { title = '', note = '', tour = [] } = useWorkspace((workspace) => workspace.guide) ?? {};
  // A note that was begun and left empty is not sent.
  useEffect(finishEditing, []);
  return (
    <div className={styles.guide}>
      <Field label="Title">
        <Input placeholder={name} value={title} onChange={({ target }) => changeGuide({ title: target.value })} />
      </Field>
      <Field label="Note for the reader">
        <TextArea
          rows={2}
          spellCheck
          placeholder="Optional. The reader sees the title and this note first."
          value={note}
          onChange={({ target }) => changeGuide({ note: target.value })}
        />
      </Field>
      <div className={styles.beside}>
        <p className={styles.hint}>
          {tour.length > 0 ? `The tour has ${counted(tour.length, 'note')}.` : 'Notes on steps make a guided tour.'}
        </p>
        <Button size="sm" icon={MessageSquarePlus} onClick={() => (onLeave(), noteThisStep())}>
          Pin a note to this step
        </Button>
      </div>
    </div>
  );
}
