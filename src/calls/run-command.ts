import type { Command } from '../../core/workspace/types.ts';
import { canExecute, execute, useRun } from '../state/index.ts';

/** A command is played, unless the user prefers less motion: then its whole outcome is shown at once. */
export function runCommand(command: Command): void {
  void execute(command, { play: !matchMedia('(prefers-reduced-motion: reduce)').matches });
}

export function useCanRun(): boolean {
  return useRun(canExecute);
}
