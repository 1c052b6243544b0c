// How long to wait after an edit before booting: as short as can be without running every half-typed word.
const SHORTEST_MS = 80;
const LONGEST_MS = 300;
/** After a longer gap, a key is no part of the same burst. */
const BURST_MS = 500;
/** One key adds no more, with the brackets and the indent that the editor supplies. */
const MOST_TYPED = 20;

let lastEdit = -Infinity;
let lastGap = 0;

/** A little longer than the person has taken from one key to the next. What is pasted is whole, and need not wait. */
export function pauseAfterEdit(now: number, added: number): number {
  const gap = now - lastEdit > BURST_MS ? 0 : now - lastEdit;
  const pace = gap && Math.max(gap, lastGap);
  [lastEdit, lastGap] = [now, gap];
  return added > MOST_TYPED ? 0 : Math.round(Math.min(Math.max(pace * 1.1, SHORTEST_MS), LONGEST_MS));
}
