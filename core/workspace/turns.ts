// The container works for one run at a time, and a run may wait for a promise. So whatever runs code takes turns.

/** A `main` may wait for ever, and must not keep all later runs waiting too. */
export const PATIENCE_MS = 30_000;

interface Turn {
  /** It never rejects. */
  ended: Promise<void>;
  started: Promise<void>;
  isOvertaken: boolean;
}

let last: Turn | undefined;

/** Does `work` once all earlier work has ended. */
export function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
  const started = after(last);
  const result = started.then(work).then((value) => {
    if (turn.isOvertaken)
      throw new Error(
        `Another run waited ${PATIENCE_MS / 1000} seconds for this one and went ahead, so its results are not reliable.`,
      );
    return value;
  });
  const turn: Turn = (last = { started, ended: result.then(ignore, ignore), isOvertaken: false });
  return result;
}

async function after(earlier: Turn | undefined): Promise<void> {
  if (!earlier) return;
  await earlier.started;
  await new Promise<void>((resolve) => {
    const timer = setTimeout(() => ((earlier.isOvertaken = true), resolve()), PATIENCE_MS);
    void earlier.ended.then(() => (clearTimeout(timer), resolve()));
  });
}

function ignore(): void {
  // Whoever asked for the work hears of its failure.
}
