// Keeps a laid-out graph up to date with the run and the options.
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import {
  diagramOf,
  graphOf,
  layOut,
  suggestedGrouping,
  type BeanGraph,
  type BeanNode,
  type Diagram,
  type Grouping,
  type Layout,
  type View,
} from '../../core/explain/graph/index.ts';
import type { BeanKey } from '../../core/explain/trace-index.ts';
import { beanOf, useRun, useView, useWorkspace } from '../state/index.ts';
import { engine } from './engine.ts';
import { useGraphOptions } from './options.ts';

export interface Drawing {
  graph: BeanGraph;
  layout: Layout;
  diagram: Diagram;
  /** It stays the same across an edit, and changes when the user asks to see something else. */
  viewKey: string;
}

interface DrawingState {
  /** The last one that was finished. It stays until the next is. */
  drawing: Drawing | null;
  isBusy: boolean;
  error: string | null;
}

export const useDrawing = create<DrawingState>(() => ({ drawing: null, isBusy: false, error: null }));

useWorkspace.subscribe((now, before) => now.opened !== before.opened && useDrawing.setState({ drawing: null }));

/** The graph as it is on the screen, or as it would be, for an export. */
export async function currentLayout(): Promise<Pick<Drawing, 'graph' | 'layout'>> {
  const graph = graphOf(useRun.getState().index);
  const { grouping, opened, focus } = useGraphOptions.getState();
  const machinery = useView.getState().showInfrastructure;
  const view = viewOf(graph, { machinery, grouping, opened, focus }, undefined);
  const previous = useDrawing.getState().drawing?.layout;
  return { graph, layout: await layOut(diagramOf(graph, view), { engine, previous }) };
}

/** `aspect` is read when a layout begins. A change of it alone moves nothing. */
export function useLayOut(aspect: () => number): void {
  const index = useRun((run) => run.index);
  const machinery = useView((view) => view.showInfrastructure);
  const graph = graphOf(index);
  const selectedMachinery = useView(({ selection }) => {
    const key = beanOf(selection, index);
    return key && graph.nodes.get(key)?.isMachinery ? key : undefined;
  });
  const grouping = useGraphOptions((options) => options.grouping);
  const opened = useGraphOptions((options) => options.opened);
  const focus = useGraphOptions((options) => options.focus);
  const tidied = useGraphOptions((options) => options.tidied);
  const diagram = useMemo(
    () => diagramOf(graph, viewOf(graph, { machinery, grouping, opened, focus }, selectedMachinery)),
    [graph, machinery, grouping, opened, focus, selectedMachinery],
  );
  const viewKey = JSON.stringify([machinery, diagram.grouping, [...opened], focus, tidied]);

  useEffect(() => {
    if (graph.index.events.length === 0) return;
    let isWanted = true;
    const before = useDrawing.getState().drawing;
    const previous = before?.viewKey === viewKey ? before.layout : undefined;
    useDrawing.setState({ isBusy: true });
    layOut(diagram, { engine, aspect: aspect(), previous }).then(
      (layout) => {
        const drawing = { graph, layout, diagram, viewKey };
        if (isWanted) useDrawing.setState({ drawing, isBusy: false, error: null });
      },
      (error: Error) => isWanted && useDrawing.setState({ isBusy: false, error: error.message }),
    );
    return () => void (isWanted = false);
  }, [graph, diagram, viewKey, aspect]);
}

type Wishes = Omit<View, 'grouping' | 'revealed'> & { grouping: Grouping | null };

function viewOf(graph: BeanGraph, wishes: Wishes, selected: BeanKey | undefined): View {
  const hasFailed = ({ history }: BeanNode): boolean => history.at(-1)?.phase === 'failed';
  const revealed = [...graph.nodes.values()].filter((node) => node.key === selected || hasFailed(node));
  const isFocused = wishes.focus !== undefined && graph.nodes.has(wishes.focus.key);
  const grouping = isFocused ? 'none' : (wishes.grouping ?? suggestedGrouping(graph));
  return { ...wishes, grouping, revealed: new Set(revealed.map(({ key }) => key)) };
}
