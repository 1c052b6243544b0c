// The pointcut that the user is trying. Its verdicts follow the text and the run, whichever pane is shown.
import { create } from 'zustand';
import { matchPointcut, setPointcut, useRun, useWorkspace } from '../state/index.ts';

interface Trial {
  text: string;
  error?: { message: string; column: number };
}

const PAUSE_AFTER_KEY_MS = 200;

export const useTrial = create<Trial>(() => ({ text: '' }));

let pending: ReturnType<typeof setTimeout> | undefined;

export function tryPointcut(text: string): void {
  useTrial.setState({ text });
  clearTimeout(pending);
  pending = setTimeout(() => ask(text), text.trim() ? PAUSE_AFTER_KEY_MS : 0);
}

async function ask(text: string): Promise<void> {
  const answer = text.trim() ? await matchPointcut(text) : undefined;
  if (text !== useTrial.getState().text) return;
  useTrial.setState({ error: answer && 'error' in answer ? answer.error : undefined });
  setPointcut(answer && 'matches' in answer ? { matches: answer.matches } : null);
}

useRun.subscribe(({ number }, before) => number !== before.number && tryPointcut(useTrial.getState().text));
useWorkspace.subscribe(({ opened }, before) => opened !== before.opened && tryPointcut(''));
