// The bodies of methods are half of all that is kept of a file, and a project that is only read looks at few of them.
import { pack, type Block, type Packed } from '../code.ts';

/** It is given each method's body, in the order of the file. */
export type BodyKeeper = (body: Block) => Packed<Block>;

/** Keeps no body. When one is wanted, `readAgain` reads the file once more, and all of its bodies are kept then. */
export function onDemand(readAgain: (keep: BodyKeeper) => unknown): BodyKeeper {
  const bodies: string[] = [];
  let count = 0;
  function bodyAt(index: number): string {
    if (bodies.length === 0) readAgain((body) => (bodies[bodies.length] = pack(body)));
    return bodies[index];
  }
  return () => bodyAt.bind(undefined, count++);
}
