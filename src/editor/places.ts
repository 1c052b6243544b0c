// The place in the text that the step or the selection stands for.
import { sourceOf, timelineOf } from '../../core/explain/timeline/index.ts';
import type { BeanKey, TraceIndex } from '../../core/explain/trace-index.ts';
import type { SourceRange } from '../../core/lang/source.ts';
import { useRun, useView, type Place, type ViewState } from '../state/index.ts';

export function hasMoved(view: ViewState, before: ViewState): boolean {
  return view.revealed !== before.revealed || view.step !== before.step || view.selection !== before.selection;
}

/** Where a move takes the editor. Steps also change by themselves, and the text must not move under someone who types. */
export function destinationOf(view: ViewState, before: ViewState, isTyping: boolean): Place | null {
  if (view.revealed !== before.revealed) return view.revealed;
  const isStepped = view.step !== before.step;
  if ((isStepped && isTyping) || useRun.getState().status === 'booting') return null;
  const source = isStepped ? stepSource() : selectedSource();
  return source ? { source, focus: false } : null;
}

/** At the end of a trace nothing is happening, so nothing is lit. */
export function stepSource(): SourceRange | undefined {
  const { index } = useRun.getState();
  const { step, showInfrastructure } = useView.getState();
  if (step < 0 || step >= index.events.length - 1) return undefined;
  const current = timelineOf(index, showInfrastructure).at(step);
  return current && sourceOf(index, current.event);
}

export function selectedSource(): SourceRange | undefined {
  const { index } = useRun.getState();
  const { selection } = useView.getState();
  switch (selection?.kind) {
    case 'bean':
      return definitionSource(index, selection.key);
    case 'edge':
      return selection.source ?? definitionSource(index, selection.from);
    case 'event':
      return index.events[selection.id] && sourceOf(index, index.events[selection.id]);
    case 'line':
      return { file: selection.file, line: selection.line, column: 1, endLine: selection.line, endColumn: 1 };
    default:
      return undefined;
  }
}

function definitionSource(index: TraceIndex, key: BeanKey): SourceRange | undefined {
  return index.ofBean(key).findLast(({ type }) => type === 'defined')?.source;
}
