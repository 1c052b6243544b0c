// Two runs side by side, as rows with a cell for each.
import type { SourceRange } from '../../lang/source.ts';
import type { Problem } from '../../trace/events.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';

export interface ComparedRun {
  index: TraceIndex;
  problems: readonly Problem[];
}

/** What one run has to say about a subject. */
export interface Cell {
  facts: string[];
  /** The run has no such thing, and the facts say why. */
  isAbsent?: true;
  /** Its place in a list, from 1. */
  place?: number;
  /** Where to look for it: a bean, the id of an event, or the text. */
  bean?: BeanKey;
  event?: number;
  source?: SourceRange;
}

export type RowChange = 'same' | 'added' | 'removed' | 'changed' | 'moved';

export interface Row {
  subject: string;
  change: RowChange;
  before?: Cell;
  after?: Cell;
}

/** One run's side of a row. `key` finds the other side. */
export interface Entry extends Cell {
  key: string;
  subject: string;
}

export type Topic = 'problems' | 'beans' | 'wiring' | 'order' | 'advice' | 'output';

export type Comparison = Record<Topic, Row[]>;

export function differences(rows: readonly Row[]): Row[] {
  return rows.filter(({ change }) => change !== 'same');
}
