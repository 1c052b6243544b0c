import { Box, Container, Layers, Scissors, Split, User, Zap, type LucideIcon } from 'lucide-react';
import {
  memo,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { diagramOf, type CallEntry, type Line, type Participant, type Role } from '../../core/explain/calls/index.ts';
import { lastAtOrBefore } from '../../core/explain/timeline/index.ts';
import { beanKey, type TraceIndex } from '../../core/explain/trace-index.ts';
import { growPane, reveal, select, useView } from '../state/index.ts';
import { goToEvent } from '../timeline/playback.ts';
import { pixelsOf, useListKeys } from '../ui/index.ts';
import { DiagramLine } from './DiagramLine.tsx';
import { ROLE_TONES } from './looks.ts';
import styles from './SequenceDiagram.module.css';

/** In rem, with a little to spare. */
const STEPPER_HEIGHT = 3.7;
/** The pane grows to hold the diagram, but leaves room for the graph, where the call is played too. */
const MOST_OF_WINDOW = 0.57;

const ICONS: Record<Role, LucideIcon> = {
  caller: User,
  container: Container,
  proxy: Layers,
  advice: Zap,
  target: Box,
  thread: Split,
};

export function SequenceDiagram({ index, call }: { index: TraceIndex; call: CallEntry }): ReactNode {
  const { participants, lines, isCut } = useMemo(() => diagramOf(index, call.id), [index, call]);
  const current = useView(({ step }) => lastAtOrBefore(lines, step));
  const pick = useCallback((row: number) => goToEvent(lines[row].id), [lines]);
  const { list, idOf } = useListKeys(lines.length, current, pick);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => keepRoomFor(scroller.current!), [lines.length]);
  useLayoutEffect(() => {
    const line = scroller.current?.querySelector('[aria-selected=true] [data-anchor]');
    if (line) line.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else scroller.current?.scrollTo(0, 0);
  }, [current]);

  return (
    <div
      ref={scroller}
      role="figure"
      aria-label="Sequence diagram"
      className={styles.scroller}
      onScroll={({ currentTarget }) => currentTarget.toggleAttribute('data-scrolled', currentTarget.scrollTop > 0)}
    >
      <div
        className={styles.diagram}
        style={{ '--columns': participants.length, '--spare': spareColumn(participants, lines) } as CSSProperties}
      >
        <Heads participants={participants} />
        <div role="listbox" aria-label="What happens in the call" className={styles.lines} {...list}>
          {lines.map((line, row) => (
            <DiagramLine
              key={row}
              id={idOf(row)}
              row={row}
              line={line}
              participants={participants}
              when={row < current ? 'past' : row === current ? 'now' : 'later'}
              onPick={pick}
            />
          ))}
        </div>
        {isCut && (
          <p className={styles.cut}>
            <Scissors aria-hidden /> The call goes on beyond what one diagram holds. The Lifecycle tab has every step.
          </p>
        )}
      </div>
    </div>
  );
}

/** It asks again when the prompt moves to a row of its own below the tabs, but not when the user resizes the pane. */
function keepRoomFor(scroller: HTMLElement): () => void {
  let known = -Infinity;
  const observer = new ResizeObserver(() => {
    const { scrollHeight, clientHeight } = scroller;
    const tabsHeight = (scroller.closest('[data-pane]')?.clientHeight ?? clientHeight) - clientHeight;
    // Heights are rounded, so a pixel is no change.
    if (tabsHeight <= known + 1) return;
    known = tabsHeight;
    if (scrollHeight > clientHeight)
      growPane(Math.min(pixelsOf(STEPPER_HEIGHT) + tabsHeight + scrollHeight, innerHeight * MOST_OF_WINDOW));
  });
  observer.observe(scroller);
  return () => observer.disconnect();
}

const Heads = memo(function Heads({ participants }: { participants: Participant[] }): ReactNode {
  return (
    <ul aria-label="Participants" className={styles.heads}>
      {participants.map(({ id, role, title, subtitle, bean, context, source }) => {
        const Icon = ICONS[role];
        const isLink = bean !== undefined || source !== undefined;
        const Head = isLink ? 'button' : 'div';
        function show(): void {
          if (bean !== undefined) select({ kind: 'bean', key: beanKey(context, bean) });
          if (source) reveal(source);
        }
        return (
          <li key={id}>
            <Head
              className={styles.head}
              data-role={role}
              data-tone={ROLE_TONES[role]}
              title={`${title}: ${subtitle}`}
              onClick={isLink ? show : undefined}
            >
              <b>{breakable(title)}</b>{' '}
              <span>
                <Icon aria-hidden /> {breakable(subtitle)}
              </span>
            </Head>
          </li>
        );
      })}
    </ul>
  );
});

/** Room for text to the right of the last lifeline: where it can be spared, or where a call on `this` needs it. */
function spareColumn(participants: Participant[], lines: Line[]): number {
  const last = participants.at(-1)?.id;
  const loops = lines.some((line) => line.kind === 'message' && line.from === last && line.to === last);
  return loops ? 1 : participants.length <= 5 ? 0.6 : 0;
}

/** A long name breaks after its dot, or else between its words. */
function breakable(name: string): ReactNode[] {
  return name.split(name.includes('.') ? /(?<=\.)/ : /(?=[A-Z])/).flatMap((word, at) => [word, <wbr key={at} />]);
}
