import {
  Ban,
  CircleX,
  Clock,
  Container,
  Database,
  DatabaseZap,
  EyeOff,
  Replace,
  RotateCw,
  Split,
  SquareTerminal,
  TriangleAlert,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Line, Message, Note, Participant, Topic } from '../../core/explain/calls/index.ts';
import { Sentence } from '../ui/index.ts';
import styles from './DiagramLine.module.css';
import { ROLE_TONES, toneOf, TOPIC_TONES } from './looks.ts';

const TOPICS: Record<Topic, [icon: LucideIcon, spoken: string]> = {
  output: [SquareTerminal, 'prints'],
  transaction: [Database, 'transaction'],
  rollback: [Undo2, 'rollback'],
  skipped: [Ban, 'skipped'],
  bypassed: [TriangleAlert, 'bypassed'],
  changed: [Replace, 'changed'],
  hollow: [EyeOff, 'not run'],
  container: [Container, 'note'],
  failure: [CircleX, 'failure'],
  thread: [Split, 'thread'],
  clock: [Clock, 'clock'],
  cache: [DatabaseZap, 'cache'],
  hit: [DatabaseZap, 'cache'],
  attempt: [RotateCw, 'retry'],
};

const VERBS: Record<Message['arrow'], string> = {
  call: 'calls',
  return: 'returns to',
  throw: 'throws to',
  settle: 'settles for',
  'hand-off': 'hands off to',
};

interface DiagramLineProps {
  id: string;
  row: number;
  line: Line;
  participants: Participant[];
  when: 'past' | 'now' | 'later';
  onPick(row: number): void;
}

/** Each line has a row to itself, so nothing can overlap. Its text starts at its lifeline, and gives way to the left. */
export const DiagramLine = memo(function DiagramLine({
  id,
  row,
  line,
  participants,
  when,
  onPick,
}: DiagramLineProps): ReactNode {
  const columnOf = (wanted: string): number => participants.findIndex((each) => each.id === wanted);
  return (
    <div
      id={id}
      role="option"
      aria-selected={when === 'now'}
      className={styles.line}
      data-when={when}
      onClick={() => onPick(row)}
    >
      {line.active.map((active) => (
        <span
          key={active}
          className={styles.activation}
          data-tone={ROLE_TONES[participants[columnOf(active)].role]}
          style={placed(columnOf(active))}
        />
      ))}
      {line.kind === 'note' ? (
        <NoteLine note={line} column={columnOf(line.at)} />
      ) : (
        <MessageLine message={line} from={columnOf(line.from)} to={columnOf(line.to)} participants={participants} />
      )}
    </div>
  );
});

interface MessageLineProps {
  message: Message;
  from: number;
  to: number;
  participants: Participant[];
}

function MessageLine({ message, from, to, participants }: MessageLineProps): ReactNode {
  const { arrow, lead, label, pointcut, remark } = message;
  const tone = toneOf(message, participants[to]);
  const heading = from === to ? 'self' : from < to ? 'right' : 'left';
  return (
    <div
      className={styles.message}
      data-tone={tone}
      data-arrow={arrow}
      data-heading={heading}
      style={placed(Math.min(from, to), Math.abs(to - from))}
    >
      <span className="visually-hidden">
        {participants[from].title} {VERBS[arrow]} {participants[to].title}:{' '}
      </span>
      <span data-anchor className={styles.arrow} />
      <span className={styles.text}>
        {lead && <code className={styles.lead}>{lead}</code>}{' '}
        {tone === 'advice' ? <b>{label}</b> : label && <code className={styles.label}>{label}</code>}{' '}
        {pointcut && <code className={styles.remark}>{pointcut}</code>}{' '}
        {remark && <span className={styles.remark}>{remark}</span>}
      </span>
    </div>
  );
}

function NoteLine({ note: { topic, text }, column }: { note: Note; column: number }): ReactNode {
  const [Icon, spoken] = TOPICS[topic];
  return (
    <div className={styles.noteLine} data-topic={topic} style={placed(column)}>
      <span data-anchor className={styles.note} data-tone={TOPIC_TONES[topic]} data-topic={topic}>
        <Icon role="img" aria-label={spoken} />
        {topic === 'output' ? (
          <samp>{text}</samp>
        ) : (
          <span>
            <Sentence text={text} />
          </span>
        )}
      </span>
    </div>
  );
}

function placed(column: number, span: number = 0): CSSProperties {
  return { '--x': `calc(var(--column) * ${column + 0.5})`, '--span': `calc(var(--column) * ${span})` } as CSSProperties;
}
