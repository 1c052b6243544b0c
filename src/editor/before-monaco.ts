// Until Monaco has loaded, this opens the file of each step and selection in its place.
import { timelineOf } from '../../core/explain/timeline/index.ts';
import { showFile, useRun, useView, type Place } from '../state/index.ts';
import { destinationOf, hasMoved } from './places.ts';

let latest: Place | null = null;

const stop = useView.subscribe((view, before) => {
  if (!hasMoved(view, before)) return;
  latest = destinationOf(view, before, document.activeElement instanceof HTMLTextAreaElement);
  if (!latest) return;
  // A failed boot goes to its failure unasked, which must not take away the file that a draft or a link opened with.
  const failure = timelineOf(useRun.getState().index, view.showInfrastructure).failure?.moment.id;
  if (view.step === before.step || view.step !== failure) showFile(latest.source.file);
});

/** Leaves the following to Monaco, and gives the place that it starts at. */
export function handOver(): Place | null {
  stop();
  return latest;
}
