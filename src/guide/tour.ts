// Where the notes of a tour are in a run.
import type { TraceIndex } from '../../core/explain/trace-index.ts';
import type { Command } from '../../core/workspace/types.ts';
import { isExactly, landmarkOf, locate } from '../formats/landmark.ts';
import type { StoredView, TourStop } from '../formats/snapshot.ts';

interface Run {
  index: TraceIndex;
  commands: readonly Command[];
}

/** A view of one step, with only the commands that lead to it. The end is named too, since later calls move it. */
export function viewOfStep({ index, commands }: Run, step: number, seen: StoredView): StoredView {
  const landmark = step < 0 ? undefined : landmarkOf(index, step);
  const leading = landmark?.command === undefined ? undefined : commands.slice(0, landmark.command + 1);
  return { ...seen, step: landmark ?? 'start', commands: leading };
}

/** The commands that the run must still be given to have a view's step. Nothing, if it has gone another way. */
export function commandsLacking({ commands: wanted = [] }: StoredView, { commands }: Run): Command[] | undefined {
  const isOnTheWay = wanted.slice(0, commands.length).every((command, at) => textOf(command) === textOf(commands[at]));
  return isOnTheWay ? wanted.slice(commands.length) : undefined;
}

/** A command that was stored may have its fields in another order. */
function textOf(command: Command): string {
  return JSON.stringify(command, Object.keys(command).sort());
}

/** The id of a view's event, or of the nearest thing to it. Nothing, while the run lacks its commands. */
export function stepOf(view: StoredView, run: Run): number | undefined {
  if (commandsLacking(view, run)?.length !== 0) return undefined;
  if (view.step === 'start') return -1;
  return view.step ? locate(run.index, view.step) : run.index.events.length - 1;
}

/** Whether the files have changed so much that the run has only something near the step. */
export function isAstray(view: StoredView, run: Run): boolean {
  const step = stepOf(view, run);
  return typeof view.step === 'object' && step !== undefined && !isExactly(run.index, step, view.step);
}

/** Where a new note goes in a tour, which follows the run. */
export function placeFor(step: number, tour: readonly TourStop[], run: Run): number {
  const isLater = ({ view }: TourStop): boolean =>
    (stepOf(view, run) ?? (commandsLacking(view, run)?.length ? Infinity : -Infinity)) > step;
  const later = tour.findIndex(isLater);
  return later < 0 ? tour.length : later;
}
