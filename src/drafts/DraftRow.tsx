import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../core/explain/timeline/index.ts';
import { Badge, Button, IconButton, Input } from '../ui/index.ts';
import type { Draft } from './database.ts';
import styles from './Drafts.module.css';

interface DraftRowProps {
  draft: Draft;
  isOpen: boolean;
  onOpen(): void;
  onRename(name: string): void;
  onDelete(): void;
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function DraftRow({ draft, isOpen, onOpen, onRename, onDelete }: DraftRowProps): ReactNode {
  const { name, files } = draft.snapshot;
  const [typed, setTyped] = useState<string>();

  if (typed !== undefined) {
    return (
      <li>
        <form
          className={styles.renaming}
          onSubmit={(event) => {
            event.preventDefault();
            if (typed.trim()) onRename(typed.trim());
            setTyped(undefined);
          }}
        >
          <Input
            autoFocus
            aria-label="Name of the draft"
            maxLength={200}
            value={typed}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Button type="submit" variant="primary">
            Rename
          </Button>
          <Button onClick={() => setTyped(undefined)}>Cancel</Button>
        </form>
      </li>
    );
  }
  return (
    <li className={styles.row}>
      <button type="button" className={styles.open} onClick={onOpen}>
        <span className={styles.name}>{name}</span>
        <span className={styles.facts}>
          {counted(files?.length ?? 0, 'file')} · {WHEN.format(draft.savedAt)}
        </span>
      </button>
      {isOpen && <Badge tone="accent">Current</Badge>}
      <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => setTyped(name)} />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  );
}
