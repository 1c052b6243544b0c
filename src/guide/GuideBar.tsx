// What the author says to the reader, above all the panes. It may be anyone's, so it is only ever text.
import { ArrowRight, ChevronDown, ChevronUp, Crosshair, MessageSquareText, Pencil, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { counted } from '../../core/explain/timeline/sentence.ts';
import type { Guide, TourStop } from '../formats/snapshot.ts';
import { isEmbedded } from '../share/address.ts';
import { useRun, useWorkspace } from '../state/index.ts';
import { Button, IconButton, Sentence, TextArea } from '../ui/index.ts';
import styles from './GuideBar.module.css';
import { isAstray } from './tour.ts';
import { finishEditing, moveNoteHere, OPENING, removeNote, rewriteNote, useTouring, visit } from './touring.ts';

export default function GuideBar({ guide: { title, note = '', tour = [] } }: { guide: Guide }): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const { at, isEditing, isFolded } = useTouring();
  const stop: TourStop | undefined = tour[at];
  const heading = stop ? `Note ${at + 1} of ${tour.length}` : title?.trim() || name;
  const bar = useRef<HTMLElement>(null);
  const isLast = at === tour.length - 1;

  /** The buttons of the editor go, and the keyboard must not be left nowhere. */
  const leaving = (action: () => void) => (): void => {
    bar.current!.focus();
    action();
  };

  if (stop && isEditing) {
    return (
      <aside ref={bar} tabIndex={-1} aria-label="Note" className={styles.bar}>
        <MessageSquareText aria-hidden className={styles.icon} />
        <Writing
          key={at}
          label={heading}
          text={stop.text}
          onChange={(text) => rewriteNote(at, text)}
          onDone={leaving(finishEditing)}
        />
        <div className={styles.actions}>
          <IconButton icon={Crosshair} label="Move this note to the current step" onClick={() => moveNoteHere(at)} />
          <IconButton icon={Trash2} label="Delete this note" onClick={leaving(() => removeNote(at))} />
          <Button variant="primary" onClick={leaving(finishEditing)}>
            Done
          </Button>
        </div>
      </aside>
    );
  }
  const text = stop?.text ?? note;
  return (
    <aside ref={bar} tabIndex={-1} aria-label="Note" className={styles.bar} data-folded={isFolded}>
      <MessageSquareText aria-hidden className={styles.icon} />
      <div role="status" tabIndex={0} className={styles.words}>
        <h2 className={stop ? styles.place : styles.title}>{heading}</h2>
        {!isFolded && text.trim() && (
          <p className={styles.text}>
            <Sentence text={text.trim()} />
          </p>
        )}
        {!isFolded && stop && <Astray stop={stop} />}
      </div>
      <div className={styles.actions}>
        {!isFolded && stop && (
          <>
            {!isEmbedded && (
              <IconButton
                icon={Pencil}
                label="Edit this note"
                onClick={() => useTouring.setState({ isEditing: true })}
              />
            )}
            <IconButton icon={Crosshair} label="Go to this note’s step" onClick={() => visit(at)} />
            <Button onClick={at === 0 ? leaving(() => visit(OPENING)) : () => visit(at - 1)}>Back</Button>
          </>
        )}
        {!isFolded && tour.length > 0 && (
          <Button variant="primary" onClick={() => visit(!stop ? 0 : isLast ? OPENING : at + 1)}>
            {!stop ? `Start the tour (${counted(tour.length, 'note')})` : isLast ? 'Finish' : 'Next'}
            {!isLast && <ArrowRight aria-hidden />}
          </Button>
        )}
        <IconButton
          size="sm"
          icon={isFolded ? ChevronDown : ChevronUp}
          label={isFolded ? 'Show the note' : 'Fold the note away'}
          onClick={() => useTouring.setState({ isFolded: !isFolded })}
        />
      </div>
    </aside>
  );
}

function Astray({ stop: { view } }: { stop: TourStop }): ReactNode {
  const index = useRun((run) => run.index);
  const commands = useRun((run) => run.commands);
  const isLost = useMemo(() => isAstray(view, { index, commands }), [view, index, commands]);
  return (
    isLost && (
      <p className={styles.astray}>This run no longer has the step of this note, so it leads to the nearest one.</p>
    )
  );
}

interface WritingProps {
  label: string;
  text: string;
  onChange(text: string): void;
  onDone(): void;
}

function Writing({ label, text, onChange, onDone }: WritingProps): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    // A dialog that has just closed gives the focus back to its button first.
    const timer = setTimeout(() => area.current?.focus());
    return () => clearTimeout(timer);
  }, []);
  return (
    <label className={styles.writing}>
      <span className={styles.place}>{label}</span>
      <TextArea
        ref={area}
        rows={2}
        spellCheck
        placeholder="What should the reader notice at this step?"
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && onDone()}
      />
    </label>
  );
}
