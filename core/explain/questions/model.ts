// An engineer's questions, and the one shape that all their answers have.
import type { SourceRange } from '../../lang/source.ts';
import type { Problem } from '../../trace/events.ts';
import type { WorkspaceFile } from '../../workspace/types.ts';
import type { BeanKey, TraceIndex } from '../trace-index.ts';

export type Service = 'transactional' | 'asynchronous' | 'cached' | 'retried';

export type Question =
  | { ask: 'needs' | 'breaks'; bean: BeanKey }
  | { ask: 'route'; from: BeanKey; to: BeanKey }
  | { ask: 'class' | 'key' | 'annotation'; name: string }
  | { ask: 'methods'; service?: Service }
  /** `around` is one module or package, to be shown with its neighbours, and `cycle` one whose cycle is shown. */
  | { ask: 'modules' | 'packages'; around?: string; cycle?: string }
  | { ask: 'cycles' }
  | { ask: 'report' }
  | { ask: 'matches'; query: string };

/** What is asked about: a run, the files that it came from, and its problems. */
export interface Evidence {
  index: TraceIndex;
  files: readonly WorkspaceFile[];
  problems: readonly Problem[];
}

export type Tone = 'neutral' | 'accent' | 'ok' | 'warn' | 'error' | 'info' | 'advice';

export interface Tag {
  text: string;
  tone: Tone;
}

/** What a row or a box stands for, and leads to. */
export interface Lead {
  bean?: BeanKey;
  source?: SourceRange;
  question?: Question;
}

/** In `detail`, names are in backticks. */
export interface Row extends Lead {
  title: string;
  detail?: string;
  tag?: Tag;
  rows?: Row[];
  isFolded?: boolean;
}

export interface Shape extends Lead {
  id: string;
  title: string;
  subtitle: string;
  tone?: Tone;
}

export interface Link {
  from: string;
  to: string;
  label?: string;
  tone?: Tone;
  isDashed?: boolean;
}

export interface Picture {
  shapes: Shape[];
  links: Link[];
  /** Says what its colours and dashes mean. */
  caption?: string;
}

export interface Answer {
  title: string;
  /** The answer in a sentence or two. Names are in backticks. */
  summary: string;
  rows: Row[];
  picture?: Picture;
  related?: { label: string; question: Question }[];
}

/** A heading over some rows, or nothing if there are none. */
export function section(title: string, rows: Row[], more: Partial<Row> = {}): Row[] {
  return rows.length > 0
    ? [{ title, tag: { text: rows.length.toLocaleString('en'), tone: 'neutral' }, rows, ...more }]
    : [];
}
