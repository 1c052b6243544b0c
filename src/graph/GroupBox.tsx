import type { Node, NodeProps } from '@xyflow/react';
import { Crosshair, Maximize2 } from 'lucide-react';
import { memo, useCallback, useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  censusOfBeans,
  IN_CREATION,
  isNamed,
  stateAt,
  STATUS_WORDS,
  statusOf,
  type BeanNode,
  type Box,
  type Status,
} from '../../core/explain/graph/index.ts';
import { counted } from '../../core/explain/timeline/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import type { Problem } from '../../core/trace/events.ts';
import { Badge } from '../ui/index.ts';
import { HANDLES, ProblemMark, Title } from './box-parts.tsx';
import styles from './boxes.module.css';
import { GROUP_ZOOM, useDetail, useIsFar, type Detail } from './detail.ts';
import { toggleGroup } from './options.ts';
import { useScene, useSteadyScene } from './scene.ts';
import { STATUS_LOOKS } from './status.ts';

export type GroupBoxNode = Node<{ box: Box; nodes: BeanNode[] }, 'closed'>;

/** A closed group takes the first of these states that any of its beans is in. */
const TELLING = ['failed', 'missing', ...IN_CREATION, 'ready', 'destroyed', 'defined', 'unread'] as const;

export const GroupBox = memo(function GroupBox({ data: { box, nodes } }: NodeProps<GroupBoxNode>): ReactNode {
  const allProblems = useScene((scene) => scene.problems);
  const problems = useMemo(() => box.beans.flatMap((key) => allProblems.get(key) ?? []), [box, allProblems]);
  const marks = useMarks(box, nodes);
  const isSelected = useScene(({ groupCursor }) => groupCursor === box.id) || marks.hasSubject;
  const sight = { detail: useDetail(GROUP_ZOOM), isFar: useIsFar() };
  return (
    <>
      <Face {...{ box, nodes, problems, marks, isSelected }} {...sight} />
      {HANDLES}
    </>
  );
});

interface FaceProps {
  box: Box;
  nodes: BeanNode[];
  problems: Problem[];
  marks: Marks;
  isSelected: boolean;
  detail: Detail;
  isFar: boolean;
}

/** One jump can change every group, so this has no more than a step needs. */
function Face({ box, nodes, problems, marks, isSelected, detail, isFar }: FaceProps): ReactNode {
  const scene = { ...useProgress(box, nodes), ...marks };
  const { tone, icon: Icon } = STATUS_LOOKS[scene.status];
  const summary = `${scene.share} ${STATUS_WORDS[scene.status]}`;
  // From afar the colour tells the usual states, and only the others get a badge.
  const hasBadge = !isFar || tone === 'warn' || tone === 'error';
  return (
    <button
      type="button"
      tabIndex={-1}
      className={styles.box}
      title="Open this group"
      aria-label={`Open ${box.title}, ${box.tags[0]}, ${summary}`}
      data-group={box.title}
      data-kind="group"
      data-many
      data-tone={tone}
      data-detail={detail}
      data-far={isFar || undefined}
      data-selected={isSelected || undefined}
      data-activity={scene.isCurrent ? 'current' : undefined}
      data-failing={scene.isFailing || undefined}
      data-search={scene.search}
      onClick={() => toggleGroup(box.id)}
    >
      <span className={styles.card}>
        <span className={styles.heading}>
          <Title box={box} detail={detail} />
          {detail === 'full' && <Maximize2 aria-hidden className={styles.opener} />}
        </span>
        {detail === 'full' && (
          <>
            <span className={styles.subtitle}>{box.subtitle}</span>
            <span className={styles.footer}>
              <Icon aria-hidden />
              <b>{summary}</b>
              <span className={styles.tags}>{box.tags[0]}</span>
            </span>
          </>
        )}
      </span>
      <span className={styles.marks}>
        {scene.near > 0 && !isSelected && <Badge tone="accent">{counted(scene.near, 'neighbour')}</Badge>}
        {scene.isChanged && <Badge tone="accent">changed</Badge>}
        {!!scene.matched && (
          <Badge tone="advice" icon={Crosshair}>
            {scene.matched}
          </Badge>
        )}
        {detail === 'names' && hasBadge && scene.near === 0 && (
          <Badge tone={tone} icon={Icon}>
            {tone === 'ok' ? box.tags[0] : summary}
          </Badge>
        )}
        <ProblemMark problems={problems} />
      </span>
    </button>
  );
}

interface Progress {
  status: Status;
  /** How many of its beans have that status. */
  share: number;
  isCurrent: boolean;
  isFailing: boolean;
}

function useProgress(box: Box, nodes: BeanNode[]): Progress {
  const [all, named] = useMemo(() => [nodes, nodes.filter(isNamed)].map(censusOfBeans), [nodes]);
  const keys = useMemo(() => new Set<BeanKey | undefined>(box.beans), [box]);
  return useScene(
    useShallow(({ step, moment }) => {
      const status = TELLING.find((each) => all(each, step) > 0) ?? statusOf(nodes[0], stateAt(nodes[0], step));
      const share = (status === 'ready' ? named : all)(status, step);
      return { status, share, isCurrent: keys.has(moment.current), isFailing: moment.isFailing };
    }),
  );
}

interface Marks {
  hasSubject: boolean;
  /** How many of its beans are neighbours of the selected one. */
  near: number;
  search?: 'found' | 'passed';
  matched?: number;
  isChanged?: boolean;
}

function useMarks({ beans }: Box, nodes: BeanNode[]): Marks {
  return useSteadyScene(
    useCallback(
      ({ subject, neighbours, found, matches, diff }): Marks => ({
        hasSubject: nodes.some((node) => node === subject),
        near: beans.filter((key) => neighbours.has(key)).length,
        search: found && (beans.some((key) => found.has(key)) ? 'found' : 'passed'),
        matched: matches && beans.filter((key) => matches.has(key)).length,
        isChanged: diff && beans.some((key) => diff.nodes.has(key)),
      }),
      [beans, nodes],
    ),
  );
}
