import { useEffect } from 'react';
import { changeSpeed, goToPosition, leap, stepBy, togglePlaying } from './playback.ts';

/** Where letters and digits are typed. */
export const OWNS_LETTERS =
  'input:not([type=range], [type=radio], [type=checkbox]), textarea, select, [contenteditable], .monaco-editor, [role=dialog], [role=menu]';
/** Where the stepper's keys already mean something. */
const OWNS_KEYS = `${OWNS_LETTERS}, [type=radio], [type=checkbox], [role=separator]`;
const OWNS_SPACE = 'button, a, summary, [role=button]';

const ACTIONS: Record<string, (event: KeyboardEvent) => void> = {
  ArrowRight: ({ shiftKey }) => (shiftKey ? leap(1) : stepBy(1)),
  ArrowLeft: ({ shiftKey }) => (shiftKey ? leap(-1) : stepBy(-1)),
  // These are what a presenter's remote control sends.
  PageDown: () => stepBy(1),
  PageUp: () => stepBy(-1),
  Home: () => goToPosition(0),
  End: () => goToPosition(Infinity),
  ' ': togglePlaying,
  '+': () => changeSpeed(1),
  '=': () => changeSpeed(1),
  '-': () => changeSpeed(-1),
};

export function useStepperKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

function onKey(event: KeyboardEvent): void {
  const { key, target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
  if (!Object.hasOwn(ACTIONS, key) || defaultPrevented || ctrlKey || metaKey || altKey) return;
  if (target instanceof Element && target.closest(key === ' ' ? `${OWNS_KEYS}, ${OWNS_SPACE}` : OWNS_KEYS)) return;
  if (key.startsWith('Page') && document.documentElement.dataset.stage !== 'presenting') return;
  event.preventDefault();
  ACTIONS[key](event);
}
