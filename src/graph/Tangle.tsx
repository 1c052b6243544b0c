// A thousand arrows are one faint shape. Only those of the selection, the step and a failure are drawn one by one.
import { ViewportPortal } from '@xyflow/react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { MAX_ROUTED, pathOf, type Layout } from '../../core/explain/graph/index.ts';
import type { ArrowEdge } from './ArrowLine.tsx';
import styles from './arrows.module.css';
import type { Drawing } from './drawing.ts';
import { edgesOf } from './elements.ts';
import { useScene } from './scene.ts';
import { isEdge } from './subject.ts';

export function useDrawnEdges(drawing: Drawing): ArrowEdge[] {
  const { graph, layout } = drawing;
  const all = useMemo(() => edgesOf(drawing), [drawing]);
  const byEdge = useMemo(() => new Map(all.flatMap((arrow) => arrow.data!.edges.map(({ id }) => [id, arrow]))), [all]);
  const failed = useMemo(() => [...graph.edges.values()].filter(({ failedAt }) => failedAt !== undefined), [graph]);
  return useScene(
    useShallow(({ subject, moment }) => {
      if (layout.arrows.length <= MAX_ROUTED) return all;
      const near = !subject
        ? []
        : isEdge(subject)
          ? [subject]
          : [...graph.edgesFrom(subject.key), ...graph.edgesTo(subject.key)];
      const ids = [...failed, ...near].map(({ id }) => id).concat([...moment.flows.keys()]);
      return [...new Set(ids.flatMap((id) => byEdge.get(id) ?? []))];
    }),
  );
}

export function Tangle({ layout: { arrows } }: { layout: Layout }): ReactNode {
  const path = useMemo(
    () => arrows.length > MAX_ROUTED && arrows.map(({ points }) => pathOf(points)).join(''),
    [arrows],
  );
  return (
    path && (
      <ViewportPortal>
        <svg aria-hidden className={styles.tangle}>
          <path d={path} />
        </svg>
      </ViewportPortal>
    )
  );
}
