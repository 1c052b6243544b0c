import { parseArgs, type ParseArgsConfig } from 'node:util';
import { nearestName } from '../core/lang/nearest-name.ts';
import type { Settings } from '../core/workspace/types.ts';

export const HELP = `Beanscope: a Spring container that you can watch.

Usage:
  beanscope [path] [--port N] [--no-open]
      Serves the app on this machine and opens it, with that file or folder if one is given.
  beanscope run <folder>
      Runs a workspace's main. If it has none, starts a context with its beans.
  beanscope inspect <file or folder> [--root <folder>] [--format text|json|sarif]
                    [--fail-on error|warning] [--baseline FILE]
      Lists the beans and the problems. It runs none of the workspace's code.

Options:
  --main CLASS     the Java main class or application to start, by its simple or qualified name
  --profile a,b    the active profiles
  -Dkey=value      a system property; give it once for each
  --port N         the port to listen on; 0 takes any that is free
  --no-open        only print the URL
  --root <folder>  the root of the class path
  --json           print { "beans": [...], "problems": [...] }
  --format FORMAT  text, json (the same as --json) or sarif
  --fail-on LEVEL  error, or warning to fail on warnings too
  --baseline FILE  leave out the problems that this earlier JSON or SARIF output has
  -h, --help       print this
  -v, --version    print the version

The exit status is 0 for success, 1 for an error in the workspace and 2 for a mistake in the command.`;

/** The command is wrong, rather than the workspace. */
export class UsageError extends Error {}

/** The settings that the call gives. They win over those of the workspace's manifest. */
export type Overrides = Partial<Pick<Settings, 'main' | 'java' | 'profiles' | 'systemProperties'>>;

export type Call =
  | { command: 'help' }
  | { command: 'version' }
  | { command: 'serve'; path?: string; port?: number; open: boolean; overrides?: Overrides }
  | { command: 'run'; path: string; overrides?: Overrides }
  | InspectCall;

const FORMATS = ['text', 'json', 'sarif'] as const;
const LEVELS = ['error', 'warning'] as const;

export interface InspectCall {
  command: 'inspect';
  path: string;
  root?: string;
  format: (typeof FORMATS)[number];
  failOn: (typeof LEVELS)[number];
  baseline?: string;
  overrides?: Overrides;
}

const OPTIONS = {
  main: { type: 'string' },
  profile: { type: 'string', multiple: true },
  D: { type: 'string', short: 'D', multiple: true },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  root: { type: 'string' },
  json: { type: 'boolean' },
  format: { type: 'string' },
  'fail-on': { type: 'string' },
  baseline: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} satisfies ParseArgsConfig['options'];

const SETTINGS = ['main', 'profile', 'D'];
const TAKES = {
  serve: ['port', 'no-open', ...SETTINGS],
  run: SETTINGS,
  inspect: ['root', 'json', 'format', 'fail-on', 'baseline', ...SETTINGS],
};

export function parseCall(args: string[]): Call {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help) return { command: 'help' };
  if (values.version) return { command: 'version' };
  const command = positionals[0] === 'run' || positionals[0] === 'inspect' ? positionals[0] : 'serve';
  const [path, extra] = positionals.slice(command === 'serve' ? 0 : 1);
  const title = command === 'serve' ? 'beanscope' : `beanscope ${command}`;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!TAKES[command].includes(name))
      throw new UsageError(`${title} has no option ${rawName}.${hint(name, TAKES[command], '--')}`);
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!value || value.startsWith('--'))) throw new UsageError(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  }
  if (extra !== undefined) {
    const slip = command === 'serve' ? hint(path, ['run', 'inspect'], 'beanscope ') : '';
    throw new UsageError(`${title} takes one path, but was given ${path} and ${extra}.${slip}`);
  }
  const overrides = overridesOf(values as SettingOptions, command === 'run');
  if (overrides && command === 'serve' && !path)
    throw new UsageError('--main, --profile and -D apply to a file or a folder, and none was given.');
  if (command === 'serve')
    return { command, path, port: portOf(values.port as string | undefined), open: !values['no-open'], overrides };
  if (!path) throw new UsageError(`${title} needs a ${command === 'run' ? 'folder' : 'file or a folder'}.`);
  if (command === 'run') return { command, path, overrides };
  const { root, baseline, format: given, 'fail-on': level } = values as Record<string, string | undefined>;
  const format = oneOf(FORMATS, '--format', given ?? (values.json ? 'json' : 'text'));
  if (values.json && format !== 'json') throw new UsageError(`--json and --format ${format} ask for different output.`);
  return { command, path, root, format, failOn: oneOf(LEVELS, '--fail-on', level ?? 'error'), baseline, overrides };
}

function oneOf<T extends string>(allowed: readonly T[], option: string, given: string): T {
  const found = allowed.find((each) => each === given);
  if (!found) throw new UsageError(`${option} takes ${allowed.join(' or ')}, not ${given}.`);
  return found;
}

interface SettingOptions {
  main?: string;
  profile?: string[];
  D?: string[];
}

function overridesOf({ main, profile, D: properties }: SettingOptions, runs: boolean): Overrides | undefined {
  if (!main && !profile && !properties) return undefined;
  return {
    ...(main && { main }),
    ...(main && runs && { java: 'run' }),
    ...(profile && { profiles: [...new Set(profile.join().split(/[\s,]+/))].filter(Boolean) }),
    ...(properties && { systemProperties: properties.map(propertyOf) }),
  };
}

/** As with `java -D`, a key alone has an empty value. */
function propertyOf(text: string): [key: string, value: string] {
  const [key, ...value] = text.split('=');
  if (key === '') throw new UsageError(`-D${text} has no property name. Write it as -Dkey=value.`);
  return [key, value.join('=')];
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new UsageError(`A port is a number from 0 to 65535, not ${text}.`);
  return Number(text);
}

function hint(name: string, known: string[], prefix: string): string {
  const nearest = nearestName(name, known);
  return nearest ? ` Did you mean ${prefix}${nearest}?` : '';
}
