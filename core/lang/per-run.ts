import { ClassLoader } from './reflection.ts';

/** State that a JVM would start with afresh. It hangs on the run's class loader, so entering a run brings all of it. */
export function perRun<T extends object>(create: () => T): () => T {
  const states = new WeakMap<ClassLoader, T>();
  return () => {
    let state = states.get(ClassLoader.current);
    if (!state) states.set(ClassLoader.current, (state = create()));
    return state;
  };
}
