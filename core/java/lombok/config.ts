// lombok.config. A folder's file adds to those of the folders above it, and wins over them.

/** Keys are in lower case, without `lombok.`. Each has a list, of which a plain setting uses the last. */
export type LombokConfig = ReadonlyMap<string, readonly string[]>;

export const NO_CONFIG: LombokConfig = new Map();

const LINE = /^\s*(?:clear\s+([\w.]+)|([\w.]+)\s*([+-]?)=(.*?))\s*$/;

/** Gives the configuration of a file, read once for each folder. `resources` has the workspace's texts, by path. */
export function lombokConfigs(resources: ReadonlyMap<string, string>): (path: string) => LombokConfig {
  if (![...resources.keys()].some((path) => path.endsWith('lombok.config'))) return () => NO_CONFIG;
  const known = new Map<string, LombokConfig>();
  return (path) => {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    if (!known.has(folder)) known.set(folder, lombokConfigFor(path, resources));
    return known.get(folder)!;
  };
}

export function lombokConfigFor(path: string, resources: ReadonlyMap<string, string>): LombokConfig {
  const files: string[] = [];
  for (const folders = path.split('/'); folders.pop() !== undefined;) {
    const text = resources.get([...folders, 'lombok.config'].join('/'));
    if (text === undefined) continue;
    files.unshift(text);
    if (/^\s*config\.stopBubbling\s*=\s*true\s*$/im.test(text)) break;
  }
  const config = new Map<string, string[]>();
  for (const line of files.flatMap((text) => text.split(/\r\n?|\n/))) {
    const [, cleared, written = cleared, sign, rest = ''] = LINE.exec(line) ?? [];
    if (!written) continue;
    const [key, value] = [written.toLowerCase().replace(/^lombok\./, ''), rest.trim()];
    const kept = sign ? (config.get(key) ?? []).filter((each) => each !== value) : [];
    config.set(key, cleared || sign === '-' ? kept : [...kept, value]);
  }
  return config;
}
