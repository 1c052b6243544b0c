// Watches promises settle. The promise stays the same object, its timing stays, and so does an unhandled rejection.
import { tracer } from '../../trace/index.ts';

type Listener = (threw: boolean, value: unknown) => void;

const watched = new WeakMap<object, { listeners: Listener[]; outcome?: Parameters<Listener> }>();

export function isWatched(value: unknown): boolean {
  return value instanceof Promise && watched.has(value);
}

/** The promise must be new, or watched already: nobody can tell whether an older one has a handler. */
export function whenSettled(promise: Promise<unknown>, listener: Listener): void {
  const run = tracer;
  const inRun: Listener = (...outcome) => tracer === run && listener(...outcome);
  const state = watched.get(promise) ?? watch(promise);
  if (state?.outcome) inRun(...state.outcome);
  else state?.listeners.push(inRun);
}

function watch(promise: Promise<unknown>): ReturnType<typeof watched.get> {
  if (Object.getPrototypeOf(promise) !== Promise.prototype || !Object.isExtensible(promise)) return undefined;
  const state: NonNullable<ReturnType<typeof watched.get>> = { listeners: [] };
  const settle: Listener = (...outcome) => {
    state.outcome = outcome;
    for (const listener of state.listeners.splice(0)) listener(...outcome);
  };
  // Watching counts as handling, so this one goes unhandled in the place of the program's.
  const twin = promise.then(
    (result) => settle(false, result),
    (error: unknown) => {
      settle(true, error);
      throw error;
    },
  );
  // `await`, `then` and `Promise.all` all read the constructor first, which tells that the program handles it.
  Object.defineProperty(promise, 'constructor', {
    configurable: true,
    get: () => (twin.catch(() => undefined), Promise),
  });
  watched.set(promise, state);
  return state;
}
