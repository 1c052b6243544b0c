import { ArrowUpDown, Minus, Pencil, Plus, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { markedFacts, type Cell, type Row, type RowChange, type Topic } from '../../core/explain/compare/index.ts';
import { reveal, select } from '../state/index.ts';
import { goToEvent } from '../timeline/playback.ts';
import { classes, type Tone } from '../ui/index.ts';
import styles from './Compare.module.css';

export type Part = Topic | 'edits';

const LOOKS: Partial<Record<RowChange, [icon: LucideIcon, tone: Tone]>> = {
  added: [Plus, 'ok'],
  removed: [Minus, 'error'],
  changed: [Pencil, 'warn'],
  moved: [ArrowUpDown, 'info'],
};

/** A problem that has come is no good news. */
const TONES_OF_PROBLEMS: Partial<Record<RowChange, Tone>> = { added: 'error', removed: 'ok', changed: 'warn' };

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export function RowCells({ row, part }: { row: Row; part: Part }): ReactNode {
  const { subject, change, before, after } = row;
  const [Icon, usualTone] = LOOKS[change] ?? [];
  const tone = part === 'problems' ? TONES_OF_PROBLEMS[change] : usualTone;
  const isVerbatim = part === 'edits' || part === 'output';
  const leadsSomewhere = after && (after.source || after.bean || after.event !== undefined);
  const side = (own: Cell | undefined, other: Cell | undefined): ReactNode => {
    const isThere = own && !own.isAbsent;
    return (
      <td data-tone={isThere ? tone : undefined} className={classes(isThere && isVerbatim && styles.verbatim)}>
        {isThere ? (
          <Facts cell={own} others={change === 'changed' ? other!.facts : own.facts} />
        ) : (
          <Absent cell={own} />
        )}
      </td>
    );
  };
  return (
    <>
      <th scope="row" className={styles.subject}>
        <div data-tone={tone}>
          {Icon && <Icon role="img" aria-label={change} />}
          {leadsSomewhere ? (
            <button type="button" onClick={() => show(after)}>
              {subject}
            </button>
          ) : (
            <span>{subject}</span>
          )}
        </div>
      </th>
      {side(before, after)}
      {side(after, before)}
    </>
  );
}

function Facts({ cell: { facts, place }, others }: { cell: Cell; others: string[] }): ReactNode {
  if (place) return `${place.toLocaleString('en')}${SUFFIXES[ORDINALS.select(place)] ?? 'th'}`;
  return markedFacts(facts, others).map(([lead, marked, rest], at) => (
    <span key={at} className={styles.fact}>
      {lead.trimStart()}
      {marked && <mark>{marked}</mark>}
      {rest}
    </span>
  ));
}

function Absent({ cell }: { cell: Cell | undefined }): ReactNode {
  return <span className={styles.absent}>{cell?.facts.join(' ') ?? 'not there'}</span>;
}

/** Only the run on the screen has a graph, steps and an editor. */
function show({ source, bean, event }: Cell): void {
  if (source) return reveal(source);
  goToEvent(event ?? Infinity);
  select(bean ? { kind: 'bean', key: bean } : null);
}
