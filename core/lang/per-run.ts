import { ClassLoader } from '../../lang/index.ts';

/** State that a JVM would start with afresh. Each run has a class loader of its own. */
export function perRun<T>(create: () => T): () => T {
  const states = new WeakMap<ClassLoader, T>();
  return () => {
    if (!states.has(ClassLoader.current)) states.set(ClassLoader.current, create());
    return states.get(ClassLoader.current)!;
  };
}
