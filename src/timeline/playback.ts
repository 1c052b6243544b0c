// Moving through the steps. The step itself is shared state; how it is played is kept here.
import { useEffect } from 'react';
import { create } from 'zustand';
import { timelineOf, type Step, type Timeline } from '../../core/explain/timeline/index.ts';
import { setPlaying, setStep, useRun, useView } from '../state/index.ts';

export const SPEEDS = [0.5, 1, 2, 4, 16];

/** At normal speed: about the time that it takes to read the first half of a sentence. */
const STEP_MS = 1100;

/** `until` is the event at which a replay of one call stops. */
export const usePlayback = create<{ speed: number; until: number }>(() => ({ speed: 1, until: Infinity }));

useView.subscribe(({ playing }, before) => {
  if (before.playing && !playing) usePlayback.setState({ until: Infinity });
});

export function useTimeline(): Timeline {
  const index = useRun((run) => run.index);
  return timelineOf(
    index,
    useView((view) => view.showInfrastructure),
  );
}

export function useCurrentStep(): Step | undefined {
  const timeline = useTimeline();
  return useView(({ step }) => timeline.at(step));
}

function playhead(): { timeline: Timeline; current: Step | undefined } {
  const { step, showInfrastructure } = useView.getState();
  const timeline = timelineOf(useRun.getState().index, showInfrastructure);
  return { timeline, current: timeline.at(step) };
}

/** The last step stands for the end of the trace, so that the view stays there when the trace grows. */
function moveTo(position: number): void {
  const { steps } = playhead().timeline;
  setStep(position >= steps.length - 1 ? Infinity : steps[Math.max(0, position)].id);
}

export function goToPosition(position: number): void {
  setPlaying(false);
  if (playhead().current) moveTo(position);
}

export function goToEvent(id: number): void {
  setPlaying(false);
  setStep(id);
}

export function stepBy(count: number): void {
  goToPosition((playhead().current?.position ?? 0) + count);
}

/** Passes over all that happens inside the current step, or back to the step that it is inside. */
export function leap(direction: 1 | -1): void {
  const { current } = playhead();
  if (!current) return;
  const { position, last, parent } = current;
  goToPosition(direction > 0 ? Math.max(last, position + 1) : (parent?.position ?? position - 1));
}

/** At the end, or at the failure, to play is to start again. */
export function togglePlaying(): void {
  const { timeline, current } = playhead();
  if (useView.getState().playing || !current) return setPlaying(false);
  if (current === timeline.steps.at(-1) || current.id === timeline.failure?.moment.id) moveTo(0);
  setPlaying(true);
}

export function replay(from: number, until: number): void {
  setStep(from);
  usePlayback.setState({ until });
  setPlaying(true);
}

export function changeSpeed(direction: 1 | -1): void {
  usePlayback.setState(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed }));
}

function advance(): void {
  const { timeline, current } = playhead();
  const next = current && timeline.steps[current.position + 1];
  const { until } = usePlayback.getState();
  if (!next || next.id > until) return setPlaying(false);
  moveTo(next.position);
  if (next === timeline.steps.at(-1) || next.id === timeline.failure?.moment.id) setPlaying(false);
}

/** Runs the clock, and opens a failed boot at its failure. */
export function usePlayer(): void {
  const playing = useView((view) => view.playing);
  const speed = usePlayback((playback) => playback.speed);
  useEffect(() => {
    if (!playing) return;
    const clock = setInterval(advance, STEP_MS / speed);
    return () => clearInterval(clock);
  }, [playing, speed]);

  const run = useRun(({ number }) => number);
  useEffect(() => {
    const { failure, index } = playhead().timeline;
    const isAtEnd = useView.getState().step === index.events.length - 1;
    if (failure && isAtEnd && index.ofType('command').length === 0) setStep(failure.moment.id);
  }, [run]);
}
