// What the user is looking at.
import { create } from 'zustand';
import { beanKey, type BeanKey, type TraceIndex } from '../../core/explain/trace-index.ts';
import type { SourceRange } from '../../core/lang/source.ts';
import type { DependencyKind, ObjectId } from '../../core/trace/events.ts';
import type { PointcutMatch } from '../../core/workspace/types.ts';
import { useRun } from './run.ts';
import { showFile } from './workspace.ts';

/** One selection is shared by all panes. It is plain data, so a link can hold it. */
export type Selection =
  | { kind: 'bean'; key: BeanKey; instance?: ObjectId }
  /** `from` needs `to`, or advises it. */
  | { kind: 'edge'; from: BeanKey; to: BeanKey; via: DependencyKind | 'advises'; label?: string; source?: SourceRange }
  | { kind: 'event'; id: number }
  | { kind: 'line'; file: string; line: number };

/** A place for the editor to show. With `focus`, the keyboard goes there too. */
export interface Place {
  source: SourceRange;
  focus: boolean;
}

export type BottomTab = 'lifecycle' | 'calls' | 'console' | 'properties' | 'conditions' | 'problems' | 'compare';

/** A phone shows one of these at a time. */
export type Pane = 'side' | 'code' | 'graph' | 'inspector' | 'trace';

export interface ViewState {
  /** The id of the last event that has happened, in the run's `index`. It is -1 before the first. */
  step: number;
  playing: boolean;
  selection: Selection | null;
  /** A new object each time that the editor is asked to show a place. */
  revealed: Place | null;
  bottomTab: BottomTab;
  pane: Pane;
  /** A new object each time that the bottom pane is asked to be at least this high. */
  wantedHeight: { pixels: number } | null;
  showInfrastructure: boolean;
  /** A graph has been on the screen, so what can wait for it may now be downloaded. */
  graphDrawn: boolean;
  /** The verdict on every method of the pointcut that is being tried. */
  pointcut: { matches: PointcutMatch[] } | null;
}

export const useView = create<ViewState>(() => ({
  step: -1,
  playing: false,
  selection: null,
  revealed: null,
  bottomTab: 'lifecycle',
  pane: 'graph',
  wantedHeight: null,
  showInfrastructure: false,
  graphDrawn: false,
  pointcut: null,
}));

export function setStep(step: number): void {
  useView.setState({ step: Math.max(-1, Math.min(Math.trunc(step), useRun.getState().index.events.length - 1)) });
}

export function setPlaying(playing: boolean): void {
  if (playing !== useView.getState().playing) useView.setState({ playing });
}

export function select(selection: Selection | null): void {
  useView.setState({ selection });
}

/** Opens the file and marks the range. With `focus`, the keyboard goes there too. */
export function reveal(source: SourceRange, { focus = false }: { focus?: boolean } = {}): void {
  showFile(source.file);
  useView.setState({ revealed: { source, focus }, pane: 'code' });
}

/** The same, but a phone stays on its pane. */
export function revealQuietly(source: SourceRange): void {
  showFile(source.file);
  useView.setState({ revealed: { source, focus: false } });
}

export function showTab(bottomTab: BottomTab): void {
  useView.setState({ bottomTab, pane: 'trace' });
}

/** Enlarges the bottom pane, as far as leaves the graph readable. It never shrinks it. */
export function growPane(pixels: number): void {
  useView.setState({ wantedHeight: { pixels } });
}

export function showPane(pane: Pane): void {
  useView.setState({ pane });
}

export function setShowInfrastructure(showInfrastructure: boolean): void {
  useView.setState({ showInfrastructure });
}

export function markGraphDrawn(): void {
  useView.setState({ graphDrawn: true });
}

export function setPointcut(pointcut: ViewState['pointcut']): void {
  useView.setState({ pointcut });
}

/** The bean that a selection is about: itself, the start of an edge, or the subject of an event. */
export function beanOf(selection: Selection | null, index: TraceIndex): BeanKey | undefined {
  if (selection?.kind === 'bean') return selection.key;
  if (selection?.kind === 'edge') return selection.from;
  const event = selection?.kind === 'event' ? index.events[selection.id] : undefined;
  return event?.bean === undefined ? undefined : beanKey(event.context, event.bean);
}

export function useSelectedBean(): BeanKey | undefined {
  const index = useRun((run) => run.index);
  return useView(({ selection }) => beanOf(selection, index));
}
