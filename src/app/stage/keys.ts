import { useEffect } from 'react';
import { useView, type Pane } from '../../state/index.ts';
import { OWNS_LETTERS } from '../../timeline/keys.ts';
import { useSidePane } from '../slots.tsx';
import { PANES, showAllPanes, togglePane, togglePresenting, useStage } from './state.ts';

export function useStageKeys(): void {
  const hasSide = useSidePane() !== null;
  // Another workspace may have no lesson to fill the window with.
  const isLost = useView(({ pane }) => pane === 'side') && !hasSide;
  useEffect(() => void (isLost && useView.setState({ pane: 'graph' })), [isLost]);
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event, hasSide);
      if (!action) return;
      event.preventDefault();
      if (!event.repeat) action();
    }
    // In the capture phase, so that Escape is seen before the graph has dropped its selection.
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [hasSide]);
}

function actionOf({ key, code, target }: KeyboardEvent, hasSide: boolean): (() => void) | undefined {
  const element = target instanceof Element ? target : document.body;
  const { mode } = useStage.getState();
  if (key === 'F9') return mode === 'panes' ? () => togglePane(paneInUse(element)) : showAllPanes;
  if (element.closest(OWNS_LETTERS)) return undefined;
  if (key === 'Escape') {
    const deselects = useView.getState().selection && element.closest('[data-pane=graph]');
    return mode === 'panes' || deselects ? undefined : showAllPanes;
  }
  if (key.toLowerCase() === 'p') return togglePresenting;
  // By its place, since a French keyboard gives a digit only with Shift. A key of the stepper is left alone.
  const digit = /^\d$/.test(key) ? key : /^Digit(\d)$/.exec(/[+=-]/.test(key) ? '' : code)?.[1];
  const [pane] = PANES[Number(digit) - 1] ?? [];
  return pane && (pane !== 'side' || hasSide) ? () => togglePane(pane) : undefined;
}

/** The one that has the keyboard, or else the pointer. */
function paneInUse(focused: Element): Pane {
  const hovered = [...document.querySelectorAll<HTMLElement>('[data-pane]:hover')].at(-1);
  return ((focused.closest<HTMLElement>('[data-pane]') ?? hovered)?.dataset.pane as Pane | undefined) ?? 'graph';
}
