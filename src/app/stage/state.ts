// How much of the app is on show: all panes, one that fills the window, or a presentation.
import { create } from 'zustand';
import { useView, type Pane } from '../../state/index.ts';

export interface Stage {
  /** The pane that fills the window is the view's, so it changes as a phone's does. */
  mode: 'panes' | 'filled' | 'presenting';
  /** The second pane of a presentation. */
  beside: Pane | null;
}

/** Each has the key of its number, from 1. */
export const PANES: [pane: Pane, label: string][] = [
  ['code', 'Code'],
  ['graph', 'Graph'],
  ['inspector', 'Inspector'],
  ['trace', 'Trace'],
  ['side', 'Lesson'],
];

export const useStage = create<Stage>(() => ({ mode: 'panes', beside: null }));

// The size of a rem goes by this, so it is set before any pane measures one.
useStage.subscribe(({ mode }) => void (document.documentElement.dataset.stage = mode));

export function showAllPanes(): void {
  useStage.setState({ mode: 'panes' });
}

export function togglePresenting(): void {
  useStage.setState(({ mode }) => ({ mode: mode === 'presenting' ? 'panes' : 'presenting' }));
}

/** Fills the window with it, or in a presentation puts it beside the story. A second time undoes that. */
export function togglePane(pane: Pane): void {
  const { mode, beside } = useStage.getState();
  if (mode === 'presenting') return useStage.setState({ beside: beside === pane ? null : pane });
  if (mode === 'filled' && useView.getState().pane === pane) return showAllPanes();
  useView.setState({ pane });
  useStage.setState({ mode: 'filled' });
}

export function useIsFilling(pane: Pane | undefined): boolean {
  const isChosen = useView((view) => view.pane === pane);
  return useStage(({ mode }) => mode === 'filled') && isChosen;
}
