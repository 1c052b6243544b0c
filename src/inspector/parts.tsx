// The pieces that every page of the inspector is made of.
import { ChevronRight, Footprints, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { titleOf, type BeanNode } from '../../core/explain/graph/index.ts';
import type { Reason } from '../../core/explain/inspector/index.ts';
import { describePlace, type SourceRange } from '../../core/lang/source.ts';
import { shortPlace } from '../problems/short-place.ts';
import { reveal, select } from '../state/index.ts';
import { Narration } from '../timeline/Narration.tsx';
import { goToEvent } from '../timeline/playback.ts';
import { classes, IconButton } from '../ui/index.ts';
import styles from './Inspector.module.css';

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.heading}>
      <h2>{children}</h2>
      <IconButton size="sm" icon={X} label="Clear the selection" onClick={() => select(null)} />
    </div>
  );
}

export function Section({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <details open aria-label={title} className={styles.section}>
      <summary>
        <ChevronRight aria-hidden />
        <b>{title}</b>
        <span className={styles.quiet}>{note}</span>
      </summary>
      {children}
    </details>
  );
}

interface ListProps<T> {
  items: readonly T[];
  /** How many are shown at first. */
  first?: number;
  className?: string;
  children(item: T, at: number): ReactNode;
}

const MORE_AT_ONCE = 50;

/** However long the list is, only as much of it is drawn as has been asked for. */
export function List<T>({ items, first = 8, className = styles.list, children }: ListProps<T>): ReactNode {
  const [limit, setLimit] = useState(first);
  const shown = items.length <= limit + 1 ? items : items.slice(0, limit);
  const rest = items.length - shown.length;
  if (items.length === 0) return null;
  return (
    <ul className={classes(styles.bare, className)}>
      {shown.map((item, at) => (
        <li key={at}>{children(item, at)}</li>
      ))}
      {rest > 0 && (
        <li className={styles.more}>
          <button type="button" className={styles.link} onClick={() => setLimit(limit + MORE_AT_ONCE)}>
            {rest.toLocaleString('en')} more…
          </button>
        </li>
      )}
    </ul>
  );
}

export function BeanLink({ node, children }: { node: BeanNode | undefined; children?: ReactNode }): ReactNode {
  if (!node) return children;
  return (
    <button
      type="button"
      className={styles.link}
      title={node.name}
      onClick={() => select({ kind: 'bean', key: node.key })}
    >
      {children ?? titleOf(node)}
    </button>
  );
}

/** Goes to a place in the text. It is written as that place, unless it is given other words. */
export function Place({ source, children }: { source: SourceRange | undefined; children?: ReactNode }): ReactNode {
  if (!source) return children;
  return (
    <button
      type="button"
      className={children ? styles.origin : styles.place}
      title={`Go to ${describePlace(source)}`}
      onClick={() => reveal(source)}
    >
      {children ?? shortPlace(source)}
    </button>
  );
}

export function StepButton({ step }: { step: number | undefined }): ReactNode {
  return (
    step !== undefined && (
      <IconButton
        size="sm"
        icon={Footprints}
        label="Go to this step"
        className={styles.aside}
        onClick={() => goToEvent(step)}
      />
    )
  );
}

export function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  return (
    <div role="group" aria-label="Why" className={styles.why}>
      <List items={reasons} first={3}>
        {({ sentence, step, source }) => (
          <div className={styles.row}>
            <p>
              <Narration sentence={sentence} clickable /> <Place source={source} />
            </p>
            <StepButton step={step} />
          </div>
        )}
      </List>
    </div>
  );
}
