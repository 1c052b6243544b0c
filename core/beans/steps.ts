/**
 * Work that may need other beans first. `yield*` calls a step of the same bean. A plain `yield` hands the work to `run`,
 * which keeps it on the heap, so a long chain of beans does not depend on the size of the stack: a browser's worker has
 * room for only a few hundred links.
 */
export type Steps<T> = Generator<Steps<unknown>, T, unknown>;

export function run<T>(steps: Steps<T>): T {
  const waiting: Steps<unknown>[] = [];
  let current: Steps<unknown> | undefined = steps;
  let outcome: unknown;
  let failed = false;
  while (current) {
    try {
      const next: IteratorResult<Steps<unknown>, unknown> = failed ? current.throw(outcome) : current.next(outcome);
      failed = false;
      outcome = next.value;
      if (!next.done) waiting.push(current);
      current = next.done ? waiting.pop() : next.value;
    } catch (error) {
      failed = true;
      outcome = error;
      current = waiting.pop();
    }
  }
  if (failed) throw outcome;
  return outcome as T;
}
