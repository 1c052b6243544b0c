import { ArrowRight, ChevronRight } from 'lucide-react';
import { useMemo, useState, type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { linesOf, MAX_INDENT, type Line, type Row } from '../../core/explain/questions/index.ts';
import { describePlace } from '../../core/lang/source.ts';
import { shortPlace } from '../problems/short-place.ts';
import { reveal, toggled } from '../state/index.ts';
import { Badge, Sentence, VirtualList } from '../ui/index.ts';
import { choose, point } from './leads.ts';
import styles from './Tree.module.css';

export function Tree({ label, rows }: { label: string; rows: Row[] }): ReactNode {
  const [flipped, setFlipped] = useState<ReadonlySet<Row>>(new Set());
  const [picked, setPicked] = useState(-1);
  const lines = useMemo(() => linesOf(rows, flipped), [rows, flipped]);
  const current = Math.min(picked, lines.length - 1);
  const flip = (row: Row): void => setFlipped(toggled(flipped, row));

  function pick(at: number): void {
    setPicked(at);
    point(lines[at].row);
  }

  /** A row that points at nothing is a heading, and all of it folds. */
  function click(at: number): void {
    const { row, isOpen } = lines[at];
    pick(at);
    if (isOpen === false || (isOpen && !row.bean && !row.source)) flip(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (current < 0) return;
    const { row, isOpen, depth } = lines[current];
    if (event.key === 'Enter' && (row.question || row.bean)) choose(row);
    else if (isOpen !== undefined && ['Enter', isOpen ? 'ArrowLeft' : 'ArrowRight'].includes(event.key)) flip(row);
    else if (event.key === 'ArrowLeft' && depth > 0)
      pick(lines.findLastIndex((line, at) => at < current && line.depth < depth));
    else if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
  }

  return (
    <div className={styles.tree} onKeyDown={onKeyDown}>
      <VirtualList
        label={label}
        role="tree"
        count={lines.length}
        rowHeight={1.85}
        current={current}
        onPick={pick}
        row={(at) => ({
          className: styles.row,
          'aria-level': lines[at].depth + 1,
          'aria-expanded': lines[at].isOpen,
          onClick: () => click(at),
          onDoubleClick: () => choose(lines[at].row),
          children: <Cells line={lines[at]} onFlip={() => (setPicked(at), flip(lines[at].row))} />,
        })}
      />
    </div>
  );
}

function Cells({ line: { row, depth, isOpen }, onFlip }: { line: Line; onFlip(): void }): ReactNode {
  const { title, detail, tag, source, question } = row;
  const only = (action: () => void) => (event: MouseEvent) => (event.stopPropagation(), action());
  return (
    <>
      <span className={styles.indent} style={{ '--depth': Math.min(depth, MAX_INDENT) } as CSSProperties} />
      <span className={styles.fold} data-open={isOpen} onClick={isOpen === undefined ? undefined : only(onFlip)}>
        {isOpen !== undefined && <ChevronRight aria-hidden />}
      </span>
      <span className={styles.text}>
        {title && <b>{title}</b>} {tag && <Badge tone={tag.tone}>{tag.text}</Badge>}{' '}
        {detail && <Sentence text={detail} />}
      </span>
      {question && (
        <button type="button" tabIndex={-1} className={styles.onward} onClick={only(() => choose(row))}>
          {question.ask === 'class' ? 'Why?' : 'Show'}
          <ArrowRight aria-hidden />
        </button>
      )}
      {source && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.place}
          title={describePlace(source)}
          onClick={only(() => reveal(source))}
        >
          {shortPlace(source)}
        </button>
      )}
    </>
  );
}
