// Which question is being answered. Its answer takes the place of the graph.
import { create } from 'zustand';
import type { Question } from '../../core/explain/questions/model.ts';
import { showPane, useWorkspace } from '../state/index.ts';

/** The last is the one on the screen, and the others led to it. */
export const useAsked = create<Question[]>(() => []);

useWorkspace.subscribe((now, before) => now.opened !== before.opened && closeAnswer());

export function askQuestion(question: Question): void {
  const others = useAsked.getState().filter((each) => JSON.stringify(each) !== JSON.stringify(question));
  useAsked.setState([...others, question], true);
  showPane('graph');
}

export function askPrevious(): void {
  useAsked.setState((asked) => asked.slice(0, -1), true);
}

export function closeAnswer(): void {
  useAsked.setState([], true);
}
