import type { Runnable } from '../lang/interfaces.ts';
import type { int, long } from '../lang/numbers.ts';
import { standardStreams } from '../lang/output.ts';
import { perRun } from '../lang/per-run.ts';
import { Halt } from '../lang/unsupported.ts';
import { javaString } from './java-objects.ts';
import { Properties } from './properties.ts';
import { currentTimeMillis, nanoTime } from './threads/current.ts';

const DEFAULT_PROPERTIES: readonly [string, string][] = [
  ['line.separator', '\n'],
  ['file.separator', '/'],
  ['path.separator', ':'],
  ['file.encoding', 'UTF-8'],
  ['user.language', 'en'],
  ['user.country', 'US'],
  // Every JVM has these, and configuration counts on that.
  ['java.io.tmpdir', '/tmp'],
  ['user.dir', '/'],
  ['user.home', '/home/user'],
  ['user.name', 'user'],
  ['os.name', 'Linux'],
];

/**
 * Standard output or standard error. The console takes whole lines, so `print` waits for the end of one.
 * @java java.io
 */
export class PrintStream {
  readonly #pending = perRun(() => ({ text: '' }));
  readonly #level: 'log' | 'error';

  /** @internal */
  constructor(level: 'log' | 'error') {
    this.#level = level;
  }

  print(value: unknown): void {
    const lines = javaString(value).split('\n');
    lines[0] = this.#pending().text + lines[0];
    this.#pending().text = lines.pop() ?? '';
    for (const line of lines) standardStreams.output[this.#level](line);
  }

  println(): void;
  println(value: unknown): void;
  println(...values: unknown[]): void {
    this.print(`${values.map(javaString).join('')}\n`);
  }

  /** @internal Sends a last line that was never ended. */
  finish(): void {
    if (this.#pending().text) this.println();
  }
}

/** What `System.exit` throws to end the program. */
export class SystemExit extends Halt {
  constructor(readonly status: number) {
    super(`The program called System.exit(${status}).`);
  }
}

const systemProperties = perRun(() => {
  const properties = new Properties();
  for (const [key, value] of DEFAULT_PROPERTIES) properties.set(key, value);
  return properties;
});
const shutdownHooks = perRun(() => new Set<Runnable | (() => void)>());

/**
 * The properties and the clock of a run. It sees nothing of the machine, so its environment is empty.
 * @java java.lang
 */
export class System {
  static readonly out: PrintStream = new PrintStream('log');
  static readonly err: PrintStream = new PrintStream('error');

  static getProperties(): Properties {
    return systemProperties();
  }

  static getProperty(key: string): string | null;
  static getProperty(key: string, defaultValue: string): string;
  static getProperty(key: string, defaultValue?: string): string | null {
    return systemProperties().getProperty(key) ?? defaultValue ?? null;
  }

  static setProperty(key: string, value: string): string | null {
    return systemProperties().setProperty(key, value);
  }

  static clearProperty(key: string): string | null {
    return systemProperties().remove(key);
  }

  static getenv(): Map<string, string>;
  static getenv(name: string): string | null;
  static getenv(name?: string): Map<string, string> | string | null {
    return name === undefined ? new Map() : null;
  }

  static currentTimeMillis(): long {
    return currentTimeMillis();
  }

  static nanoTime(): long {
    return nanoTime();
  }

  static lineSeparator(): string {
    return '\n';
  }

  static gc(): void {
    // As in Java, this is a hint that may be ignored.
  }
}

/**
 * Takes the hooks that run when the program has ended.
 * @java java.lang.Runtime
 */
export class JavaRuntime {
  static getRuntime(): JavaRuntime {
    return new JavaRuntime();
  }

  /** Threads take turns. */
  availableProcessors(): int {
    return 1;
  }

  addShutdownHook(hook: Runnable | (() => void)): void {
    addShutdownHook(hook);
  }

  removeShutdownHook(hook: Runnable | (() => void)): boolean {
    return removeShutdownHook(hook);
  }
}

export function addShutdownHook(hook: Runnable | (() => void)): void {
  shutdownHooks().add(hook);
}

export function removeShutdownHook(hook: Runnable | (() => void)): boolean {
  return shutdownHooks().delete(hook);
}

/** Runs each hook once, in order. One that fails does not stop the others: the failures are returned. */
export function runShutdownHooks(): unknown[] {
  const failures: unknown[] = [];
  for (const hook of shutdownHooks()) {
    shutdownHooks().delete(hook);
    try {
      if (typeof hook === 'function') hook();
      else hook.run();
    } catch (failure) {
      failures.push(failure);
    }
  }
  System.out.finish();
  System.err.finish();
  return failures;
}
