import { THREAD_START } from '../../jdk/index.ts';
import { javaFrames } from '../../jdk/java-frames.ts';
import { toClass, type Class, type ClassLike, type int, type Method } from '../../lang/index.ts';
import type { ClauseVerdict } from '../../trace/index.ts';
import { matchesWildcard } from '../wildcards.ts';
import { DynamicMethodMatcherPointcut } from './matchers.ts';

/** V8 writes `at Shop.sell (place)`, and other engines `sell@place`. */
const FRAME = /([\w$]+)(?: \[as [\w$]+\])?(?: \(|@)workspace:\/\/\/([\w.%/~-]+):(\d+)/g;

/**
 * Matches each call that is made while a method of a class is running.
 * @java org.springframework.aop.support
 */
export class ControlFlowPointcut extends DynamicMethodMatcherPointcut {
  readonly #type: Class;
  readonly #patterns: string[];
  #evaluations = 0;

  constructor(type: ClassLike);
  constructor(type: ClassLike, methodName: string);
  constructor(type: ClassLike, ...methodNamePatterns: string[]);
  constructor(type: ClassLike, ...methodNamePatterns: string[]) {
    super();
    this.#type = toClass(type);
    this.#patterns = methodNamePatterns.length > 0 ? methodNamePatterns.flat() : ['*'];
  }

  /** Any method may be called from there, so only a call can tell. */
  matches(_method: Method, _targetClass: Class): boolean {
    return true;
  }

  getEvaluations(): int {
    return this.#evaluations;
  }

  /** @internal */
  matchesCall(): boolean {
    this.#evaluations++;
    const here = withWholeStack();
    const isNamed = (name: string): boolean => this.#patterns.some((pattern) => matchesWildcard(pattern, name));
    // What lies below belongs to a thread that waits.
    const [stack] = String(here.stack).split(THREAD_START, 1);
    return (
      javaFrames.of(here).some(({ className, method }) => className === this.#type.getName() && isNamed(method)) ||
      [...stack.matchAll(FRAME)].some(
        ([, name, file, line]) =>
          isNamed(name) && this.#ownerOf(name, decodeURIComponent(file), Number(line)) === this.#type,
      )
    );
  }

  /** A frame names the class of `this`, if any. The class that declares the method is found by its place. */
  #ownerOf(name: string, file: string, line: number): Class | undefined {
    return this.#type.loader
      .classes()
      .filter((type) => type.source?.file === file)
      .flatMap((type) => type.getDeclaredMethods())
      .filter((method) => method.getName() === name && method.source && method.source.line <= line)
      .sort((a, b) => a.source!.line - b.source!.line)
      .at(-1)
      ?.getDeclaringClass();
  }

  /** @internal */
  describe(): string {
    return `calls from within ${this.#patterns.map((name) => `${this.#type.getSimpleName()}.${name}`).join(', ')}`;
  }

  /** @internal */
  explain(): ClauseVerdict {
    return { text: this.describe(), verdict: 'maybe', reason: 'It depends on who makes the call.' };
  }
}

function withWholeStack(): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const here = new Error();
  Error.stackTraceLimit = limit;
  return here;
}
