import { asThrowable, causeChain, ClassLoader, getClass, Halt, isStackOverflow, THROWABLE } from '../../lang/index.ts';
import { MatchException, StackOverflowError } from '../../jdk/java/lang/exceptions.ts';

/** The container wraps whatever a bean throws. */
export function isHalt(error: unknown): boolean {
  return causeChain(error).some((each) => each instanceof Halt);
}

/** What a `catch` is given. It never takes what ends the run. */
export function caught(error: unknown): unknown {
  if (isStackOverflow(error)) return Object.assign(new StackOverflowError(), { stack: (error as Error).stack });
  if (isHalt(error)) throw error;
  return asThrowable(error);
}

export function suppress(failure: unknown, other: unknown): void {
  ClassLoader.builtIn.resolve(THROWABLE).javaMethods('addSuppressed')[0].call(failure, caught(other));
}

export function noCaseMatches(value: unknown): never {
  throw new MatchException(`No case of the switch matches this ${getClass(value).getSimpleName()}.`);
}
