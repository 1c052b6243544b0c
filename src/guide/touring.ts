// Following a tour, and writing one.
import { create } from 'zustand';
import { timelineOf } from '../../core/explain/timeline/index.ts';
import { currentView, lookAt } from '../formats/current.ts';
import { MAX_STOPS, type Guide, type StoredView, type TourStop } from '../formats/snapshot.ts';
import { LESSON_FILE } from '../lessons/format/style.ts';
import { bootAndReplay, canExecute, execute, inThisWorkspace } from '../state/index.ts';
import { useRun, useView, useWorkspace } from '../state/index.ts';
import { toast } from '../ui/index.ts';
import { commandsLacking, placeFor, stepOf, viewOfStep } from './tour.ts';

export const OPENING = -1;

interface Touring {
  /** The place of the note on show, or `OPENING` for the title and its note. */
  at: number;
  isEditing: boolean;
  isFolded: boolean;
}

const AT_FIRST: Touring = { at: OPENING, isEditing: false, isFolded: false };

export const useTouring = create<Touring>(() => AT_FIRST);

/** Visits wait for one another, since each may have calls to make. */
let visits: Promise<void> = Promise.resolve();
/** While it is above 0, the step is moved by a run or a visit, and not by the reader. */
let settling = 0;

useWorkspace.subscribe(({ opened }, before) => opened === before.opened || useTouring.setState(AT_FIRST));

useRun.subscribe(({ index }, before) => {
  if (index === before.index) return;
  settling++;
  setTimeout(() => settling--);
});

// One who steps by hand meets the notes on the way.
useView.subscribe(({ step }, before) => {
  if (step === before.step || settling > 0 || useTouring.getState().isEditing) return;
  const here = notesHere();
  if (here.length > 0 && !here.includes(useTouring.getState().at)) useTouring.setState({ at: here[0] });
});

export function changeGuide(change: Guide): void {
  const merged = { ...useWorkspace.getState().guide, ...change };
  const kept = Object.entries(merged).filter(([, value]) => value !== undefined && value?.length !== 0);
  useWorkspace.setState({ guide: kept.length > 0 ? Object.fromEntries(kept) : undefined });
}

function tourNow(): TourStop[] {
  return useWorkspace.getState().guide?.tour ?? [];
}

/** Finding a step takes a pass over the trace, which is too slow for every step of the stepper. */
const found = new WeakMap<StoredView, { index: object; step: number | undefined }>();

/** The places of the notes that are pinned to the current step. */
function notesHere(): number[] {
  const run = useRun.getState();
  const { step, showInfrastructure } = useView.getState();
  return tourNow().flatMap(({ view }, at) => {
    if (found.get(view)?.index !== run.index) found.set(view, { index: run.index, step: stepOf(view, run) });
    const own = found.get(view)!.step;
    const timeline = timelineOf(run.index, showInfrastructure);
    return own !== undefined && timeline.at(own) === timeline.at(step) ? [at] : [];
  });
}

export function visit(at: number): void {
  useTouring.setState({ at, isEditing: false, isFolded: false });
  const view = tourNow()[at]?.view;
  const { opened } = useWorkspace.getState();
  const isWanted = (): boolean => useTouring.getState().at === at && useWorkspace.getState().opened === opened;
  if (view) visits = visits.then(() => (isWanted() ? goTo(view, isWanted) : undefined));
}

async function goTo(view: StoredView, isWanted: () => boolean): Promise<void> {
  settling++;
  try {
    const run = useRun.getState();
    const lacking = commandsLacking(view, run);
    const isReady = lacking?.length ? canExecute(run) : run.index.events.length > 0 && run.status !== 'booting';
    if (!lacking || !isReady) await bootAndReplay(view.commands ?? []);
    else for (const command of lacking) if (isWanted()) await execute(command);
    if (!isWanted()) return;
    useView.setState({ playing: false, bottomTab: view.tab ?? 'lifecycle', pane: view.tab ? 'trace' : 'graph' });
    lookAt(view, view.openFile ?? null);
  } finally {
    settling--;
  }
}

/** Nothing, with a message, while there is no run of the files as they are. */
function viewHere(): StoredView | undefined {
  const seen = currentView();
  if (!seen) return void toast('A note is pinned to a step of a run, so boot first.', { tone: 'warn' });
  const shown = useWorkspace.getState().openFile;
  const openFile = shown === null || shown === LESSON_FILE ? undefined : shown;
  return viewOfStep(useRun.getState(), useView.getState().step, { ...seen, openFile });
}

/** Opens the step's note for writing, and makes one if it has none. */
export function noteThisStep(): void {
  finishEditing();
  useView.setState({ playing: false });
  const [tour, view] = [tourNow(), viewHere()];
  if (!view) return;
  let [at] = notesHere();
  if (at === undefined) {
    if (tour.length >= MAX_STOPS) return void toast(`A tour has at most ${MAX_STOPS} notes.`, { tone: 'warn' });
    at = placeFor(useView.getState().step, tour, useRun.getState());
    changeGuide({ tour: tour.toSpliced(at, 0, { text: '', view }) });
  }
  useTouring.setState({ at, isEditing: true, isFolded: false });
}

export function rewriteNote(at: number, text: string): void {
  changeGuide({ tour: tourNow().map((stop, place) => (place === at ? { ...stop, text } : stop)) });
}

export function moveNoteHere(from: number): void {
  const [stop, others, view] = [tourNow()[from], tourNow().toSpliced(from, 1), viewHere()];
  if (!view) return;
  const at = placeFor(useView.getState().step, others, useRun.getState());
  changeGuide({ tour: others.toSpliced(at, 0, { ...stop, view }) });
  useTouring.setState({ at });
}

/** A note that is left empty goes. */
export function finishEditing(): void {
  const { at, isEditing } = useTouring.getState();
  if (isEditing && !tourNow()[at]?.text.trim()) removeNote(at);
  useTouring.setState({ isEditing: false });
}

export function removeNote(at: number): void {
  const stop = tourNow()[at];
  changeGuide({ tour: tourNow().toSpliced(at, 1) });
  useTouring.setState({ at: OPENING, isEditing: false });
  const run = inThisWorkspace(() => {
    finishEditing();
    changeGuide({ tour: tourNow().toSpliced(at, 0, stop).slice(0, MAX_STOPS) });
  });
  if (stop?.text.trim()) toast('The note is deleted.', { action: { label: 'Undo', run } });
}
