// The one log behind every logging library. Its lines go to standard error.
import { boxedAs, Class, declare, getClass, JavaArray, type Members } from '../../../lang/index.ts';
import { capitalize } from '../../../lang/names.ts';
import { standardStreams } from '../../../lang/output.ts';
import { javaString } from '../../java-objects.ts';
import { threads } from '../../threads/current.ts';
import { stackTraceLines } from '../lang/throwable.ts';
import { perRun } from '../../../lang/per-run.ts';

/** On the scale of java.util.logging, which has the most. */
export const LEVELS = {
  ALL: -(2 ** 31),
  TRACE: 300,
  DEBUG: 500,
  INFO: 800,
  WARN: 900,
  ERROR: 1000,
  FATAL: 1100,
  OFF: 2 ** 31 - 1,
};

export type LevelName = keyof typeof LEVELS;

/** The least level that is written, by the name of a logger or a package. The root's name is empty. */
export const logLevels = perRun(() => new Map<string, number>([['', LEVELS.INFO]]));

export class Logger {
  constructor(readonly name: string) {}

  get threshold(): number {
    let name = this.name === 'ROOT' || this.name === 'root' ? '' : this.name;
    while (name && !logLevels().has(name)) name = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    return logLevels().get(name) ?? LEVELS.INFO;
  }

  /** A level's name, or its number. */
  writes(level: LevelName | number): boolean {
    return (typeof level === 'number' ? level : LEVELS[level]) >= this.threshold && this.threshold !== LEVELS.OFF;
  }

  write(label: string, message: unknown, thrown?: unknown): void {
    const line = `${label.padEnd(5)} [${threads().current.name}] ${this.name} - ${javaString(message)}`;
    const lines = [line, ...(thrown instanceof Error ? stackTraceLines(thrown) : [])];
    const { output } = standardStreams;
    if (output.logged) output.logged(label, lines.join('\n'));
    else for (const each of lines.join('\n').split('\n')) output.error(each);
  }

  log(level: LevelName, message: unknown, thrown?: unknown): void {
    if (this.writes(level)) this.write(level, message, thrown);
  }

  /** Fills in each `{}`. An exception at the end gives its stack trace. */
  logFilled(level: LevelName, message: string | null, args: readonly unknown[] | null): void {
    if (!this.writes(level)) return;
    const thrown = args?.at(-1) instanceof Error ? args.at(-1) : undefined;
    const values = args?.slice(0, thrown ? -1 : undefined) ?? [];
    const fill = (mark: string): string => (mark !== '{}' ? '{}' : values.length > 0 ? shown(values.shift()) : mark);
    this.write(level, message?.replace(/\\?\{\}/g, fill), thrown);
  }
}

const shown = (value: unknown): string =>
  value instanceof JavaArray
    ? `[${value.map((each) => shown(boxedAs(each, getClass(value).componentType!))).join(', ')}]`
    : javaString(value);

/** Declares a library's type of logger, and gives the function that finds one by a name or a class. */
export function declareLogger(header: string, members: Members): (key: unknown) => Logger {
  const runtime = class extends Logger {};
  const known = perRun(() => new Map<string, Logger>());
  declare(header, { 'String getName()': (self: Logger) => self.name, ...members }, { runtime });
  return (key) => {
    const name = typeof key === 'string' ? key : (key instanceof Class ? key : getClass(key)).getName();
    return known().get(name) ?? known().set(name, new runtime(name)).get(name)!;
  };
}

/** The members that each of these levels has, with `isInfoEnabled` and its kin. */
export function forEachLevel(levels: string, membersOf: (method: string, level: LevelName) => Members): Members {
  const all = (levels.split(' ') as LevelName[]).map((level) => ({
    [`boolean is${capitalize(level.toLowerCase())}Enabled()`]: (self: Logger) => self.writes(level),
    ...membersOf(level.toLowerCase(), level),
  }));
  return Object.assign({}, ...all) as Members;
}
