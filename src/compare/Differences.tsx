import { Pin } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { differences, type Row } from '../../core/explain/compare/index.ts';
import type { RunStatus } from '../state/index.ts';
import { Badge, Button, Input } from '../ui/index.ts';
import styles from './Compare.module.css';
import { RowCells, type Part } from './RowCells.tsx';

const TITLES: Record<Part, string> = {
  edits: 'The change',
  problems: 'Problems',
  beans: 'Beans',
  wiring: 'Wiring',
  order: 'Order of creation',
  advice: 'Advice',
  output: 'Output',
};
const PARTS = Object.keys(TITLES) as Part[];

/** Of a long comparison the first screen has a little of each part, and a part grows only on request. */
const AT_A_GLANCE = 3;
const PAGE = 200;
const LARGE_ABOVE = 40;

interface DifferencesProps {
  rows: Record<Part, Row[]>;
  /** Of the pinned run, and of the one on the screen. */
  statuses: [RunStatus, RunStatus];
}

export function Differences({ rows, statuses }: DifferencesProps): ReactNode {
  const [chosen, setChosen] = useState<Part>();
  const [wantsSame, setWantsSame] = useState(false);
  const [filter, setFilter] = useState('');
  const [pages, setPages] = useState(1);

  function choose(part: Part | undefined): void {
    setChosen(part);
    setPages(1);
  }

  const parts = chosen ? [chosen] : PARTS;
  const isAllSame = parts.every((part) => differences(rows[part]).length === 0);
  const hasNoEffect =
    !chosen && !isAllSame && PARTS.every((part) => part === 'edits' || differences(rows[part]).length === 0);
  const showsSame = wantsSame || isAllSame;
  const lists = parts
    .map((part) => ({ part, list: matching(showsSame ? rows[part] : differences(rows[part]), filter) }))
    .filter(({ list }) => list.length > 0);
  const isLarge = PARTS.some((part) => rows[part].length > LARGE_ABOVE);
  const isLong = lists.reduce((sum, { list }) => sum + list.length, 0) > LARGE_ABOVE;
  const most = chosen ? pages * PAGE : isLong ? AT_A_GLANCE : LARGE_ABOVE;
  return (
    <>
      <div className={styles.tools}>
        <div role="group" aria-label="Parts of the comparison" className={styles.parts}>
          <button type="button" aria-pressed={!chosen} onClick={() => choose(undefined)}>
            All
          </button>
          {PARTS.filter(
            (part) => part === chosen || (part !== 'edits' && (part !== 'problems' || rows[part].length > 0)),
          ).map((part) => (
            <button key={part} type="button" aria-pressed={part === chosen} onClick={() => choose(part)}>
              {TITLES[part]} <Count count={differences(rows[part]).length} />
            </button>
          ))}
        </div>
        {(isLarge || filter) && (
          <Input
            type="search"
            className={styles.filter}
            aria-label="Find in the comparison"
            placeholder="Find"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
      </div>
      <table aria-label="Both runs" className={styles.table}>
        <colgroup>
          <col className={styles.partColumn} />
          <col className={styles.subjectColumn} />
        </colgroup>
        <thead>
          <tr>
            <td colSpan={2} className={styles.corner}>
              <label className={styles.check}>
                <input
                  type="checkbox"
                  checked={showsSame}
                  disabled={isAllSame}
                  onChange={() => setWantsSame(!wantsSame)}
                />
                Show what is the same
              </label>
            </td>
            <th scope="col">
              <Pin aria-hidden /> Pinned <Ending status={statuses[0]} />
            </th>
            <th scope="col">
              Now <Ending status={statuses[1]} />
            </th>
          </tr>
        </thead>
        {lists.map(({ part, list }) => (
          <tbody key={part} aria-label={TITLES[part]} data-part={part}>
            {list.slice(0, most).map((row, at) => (
              <tr key={at} data-change={row.change}>
                {at === 0 && (
                  <th scope="rowgroup" rowSpan={Math.min(list.length, most + 1)} className={styles.part}>
                    {TITLES[part]}
                  </th>
                )}
                <RowCells row={row} part={part} />
              </tr>
            ))}
            {list.length > most && (
              <tr>
                <td colSpan={3} className={styles.more}>
                  <Button size="sm" variant="ghost" onClick={() => (chosen ? setPages(pages + 1) : choose(part))}>
                    Show more ({(list.length - most).toLocaleString('en')} left)
                  </Button>
                </td>
              </tr>
            )}
          </tbody>
        ))}
      </table>
      {hasNoEffect && (
        <p className={styles.nothing}>
          It makes no difference to the beans, their wiring and order, the advice or the output.
        </p>
      )}
      {lists.length === 0 && (
        <p className={styles.nothing}>{filter ? 'No row has those words.' : 'Neither run has any.'}</p>
      )}
    </>
  );
}

function matching(rows: Row[], filter: string): Row[] {
  const wanted = filter.trim().toLowerCase();
  const textOf = ({ subject, before, after }: Row): string => [subject, before?.facts, after?.facts].join(' ');
  return wanted ? rows.filter((row) => textOf(row).toLowerCase().includes(wanted)) : rows;
}

function Count({ count }: { count: number }): ReactNode {
  if (count === 0) return <span className={styles.same}>same</span>;
  return (
    <Badge tone="warn">
      {count.toLocaleString('en')}
      <span className="visually-hidden"> {count === 1 ? 'difference' : 'differences'}</span>
    </Badge>
  );
}

function Ending({ status }: { status: RunStatus }): ReactNode {
  return (status === 'failed' || status === 'stopped') && <Badge tone="error">{status}</Badge>;
}
