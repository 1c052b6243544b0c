import type { Edge, EdgeProps } from '@xyflow/react';
import { memo, useCallback, useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  censusOfEdges,
  centreOf,
  CONDITIONS,
  labelSize,
  pathOf,
  type BeanEdge,
  type BeanGraph,
  type Condition,
  type Layout,
  type Point,
} from '../../core/explain/graph/index.ts';
import { useReducedMotion } from '../ui/index.ts';
import styles from './arrows.module.css';
import { useDetail, useIsFar } from './detail.ts';
import { useScene, useSteadyScene } from './scene.ts';
import { isEdge, selectEdge } from './subject.ts';

type PlacedArrow = Layout['arrows'][number];

export type ArrowEdge = Edge<{ arrow: PlacedArrow; edges: BeanEdge[]; graph: BeanGraph }, 'arrow'>;

export const ArrowLine = memo(function ArrowLine({ data }: EdgeProps<ArrowEdge>): ReactNode {
  const { arrow, edges, graph } = data!;
  const detail = useDetail();
  const isHairline = useIsFar() && arrow.kind === 'bundle';
  const { condition, flow, pulse } = useProgress(graph, edges, isHairline);
  const { emphasis, isAdded, isPassed } = useMarks(edges);
  const path = useMemo(() => pathOf(arrow.points), [arrow]);
  const [only] = arrow.kind === 'bundle' ? [] : edges;
  // Where no room was kept for labels, only the edges of interest get one.
  const isLabelled = detail === 'full' && (arrow.label !== undefined || flow !== undefined || emphasis !== undefined);
  return (
    <g
      className={styles.arrow}
      data-edge={arrow.id}
      data-kind={arrow.kind}
      data-condition={condition}
      data-cycle={only?.isInCycle}
      data-flow={flow}
      data-emphasis={emphasis}
      data-added={isAdded}
      data-passed={isPassed}
      data-detail={detail}
      onClick={only && (() => selectEdge(only))}
    >
      {detail !== 'shapes' && (only || isAdded || emphasis) && <path className={styles.halo} d={path} />}
      <path className={styles.line} d={path} />
      {detail !== 'shapes' && !isHairline && (
        <Ends arrow={arrow} isInner={!!only && graph.nodes.get(only.to)?.outer === only.from} />
      )}
      {pulse !== undefined && <Pulse key={pulse} path={path} />}
      {isLabelled && <Label arrow={arrow} />}
    </g>
  );
});

interface Progress {
  condition?: Condition;
  flow?: string;
  /** The step, while something travels along it. */
  pulse?: number;
}

/** What changes from step to step. None of it goes through the edges, of which a bundle may have thousands. */
function useProgress(graph: BeanGraph, edges: BeanEdge[], isHairline: boolean): Progress {
  const census = useMemo(() => censusOfEdges(graph, edges), [graph, edges]);
  const ids = useMemo(() => new Set(edges.map(({ id }) => id)), [edges]);
  return useScene(
    useShallow(({ step, moment: { flows, isFailing } }) => {
      const flowing = ids.size < flows.size ? [...ids] : [...flows.keys()].filter((id) => ids.has(id));
      const flow = flowing.map((id) => flows.get(id)).find(Boolean);
      const condition = flow && isFailing ? 'broken' : CONDITIONS.find((each) => census(each, step) > 0);
      return {
        // On a hairline these two look the same, so going from one to the other redraws nothing.
        condition: isHairline && (condition === 'declared' || condition === 'wired') ? undefined : condition,
        flow,
        pulse: flow && flow !== 'held' ? step : undefined,
      };
    }),
  );
}

interface Marks {
  emphasis?: 'selected' | 'near';
  isAdded?: true;
  isPassed?: true;
}

function useMarks(edges: BeanEdge[]): Marks {
  return useSteadyScene(
    useCallback(
      ({ subject, diff, found }): Marks => {
        const bean = subject && !isEdge(subject) ? subject.key : undefined;
        const isNear = edges.some(({ from, to }) => from === bean || to === bean);
        return {
          emphasis: edges.some((edge) => edge === subject) ? 'selected' : isNear ? 'near' : undefined,
          isAdded: edges.some(({ id }) => diff?.addedEdges.has(id)) || undefined,
          isPassed: (found && !edges.some(({ from, to }) => found.has(from) && found.has(to))) || undefined,
        };
      },
      [edges],
    ),
  );
}

/** Each kind has a head of its own, drawn pointing right with its tip at the origin. */
const HEADS: Record<PlacedArrow['kind'], { path: string; isFilled?: boolean }> = {
  constructor: { path: 'M0,0L-10,-5V5Z', isFilled: true },
  property: { path: 'M-7,-5L0,0L-7,5' },
  autowired: { path: 'M-7,-5L0,0L-7,5M-12,-5L-5,0L-12,5' },
  'depends-on': { path: 'M-1,-6V6' },
  factory: { path: 'M-1,-4H-9V4H-1Z', isFilled: true },
  parent: { path: 'M0,0L-11,-6V6Z', isFilled: false },
  lookup: { path: 'M-7,-5L0,0L-7,5' },
  expression: { path: 'M-1,0a4,4 0 1 0 -8,0a4,4 0 1 0 8,0', isFilled: false },
  advises: { path: 'M-1,0a3.5,3.5 0 1 0 -7,0a3.5,3.5 0 1 0 7,0', isFilled: true },
  reported: { path: 'M0,0L-8,-4V4Z', isFilled: true },
  bundle: { path: 'M0,0L-8,-4V4Z', isFilled: true },
};

export const Ends = memo(function Ends({
  arrow,
  isInner,
}: {
  arrow: Pick<PlacedArrow, 'kind' | 'points'>;
  isInner?: boolean;
}): ReactNode {
  const { kind, points } = arrow;
  const { path, isFilled } = HEADS[kind];
  return (
    <>
      <path
        className={styles.head}
        d={path}
        data-filled={isFilled}
        transform={pointing(points.at(-2)!, points.at(-1)!)}
      />
      {isInner && (
        <path
          className={styles.head}
          d="M0,0L-6,-4L-12,0L-6,4Z"
          data-filled
          transform={pointing(points[1], points[0])}
        />
      )}
    </>
  );
});

function pointing(from: Point, to: Point): string {
  return `translate(${to.x} ${to.y}) rotate(${(Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI})`;
}

function Pulse({ path }: { path: string }): ReactNode {
  return !useReducedMotion() && <circle className={styles.pulse} r={6} style={{ offsetPath: `path('${path}')` }} />;
}

function Label({ arrow: { label, words, points } }: { arrow: PlacedArrow }): ReactNode {
  const size = label ?? labelSize(words);
  if (!size) return null;
  const [a, b] = points.slice((points.length >> 1) - 1);
  const { x, y } = label ? centreOf(label) : { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  const [kind, name] = words;
  return (
    <g className={styles.label} transform={`translate(${x} ${y})`}>
      <rect x={-size.width / 2} y={-size.height / 2} width={size.width} height={size.height} rx={5} />
      {kind && <text y={name ? -3 : 4}>{kind}</text>}
      {name && (
        <text className={styles.name} y={kind ? 10 : 4}>
          {name}
        </text>
      )}
    </g>
  );
}
