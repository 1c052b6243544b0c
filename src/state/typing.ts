// How long to wait after an edit before booting: as short as can be without running every half-typed word.
const SHORTEST_MS = 80;
const LONGEST_MS = 300;
/** After a longer gap, a key is no part of the same burst. */
const BURST_MS = 500;

let lastEdit = -Infinity;

/** A little longer than the person takes from one key to the next. */
export function pauseAfterEdit(now: number): number {
  const gap = now - lastEdit;
  lastEdit = now;
  return gap > BURST_MS ? SHORTEST_MS : Math.min(Math.max(gap * 1.25, SHORTEST_MS), LONGEST_MS);
}
