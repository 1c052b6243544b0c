// Java and YAML are parsed ahead of a run, outside the sandbox, so that the next run parses only what has changed.
import type { YamlUnit } from '../boot/yaml/unit.ts';
import type { JavaUnit } from '../java/unit.ts';

export type ParsedSource = JavaUnit | YamlUnit;

interface SourceFile {
  path: string;
  text: string;
}

export function isJavaToParse(path: string): boolean {
  return path.endsWith('.java') && !/(^|\/)(package|module)-info\.java$/.test(path);
}

/** Of the other YAML files, Spring Boot reads those that a file with a `spring.config.…` setting names. Code may read any. */
export function toParse(files: readonly SourceFile[]): SourceFile[] {
  const isUsual = ({ path }: SourceFile): boolean =>
    isJavaToParse(path) || /(^|\/)application(-[^/]*)?\.ya?ml$/.test(path);
  let settings: SourceFile[] | undefined;
  function isNamed({ path }: SourceFile): boolean {
    const stem = /([^/.-]+)[^/]*\.ya?ml$/.exec(path)?.[1];
    if (!stem) return false;
    settings ??= files.filter(({ text }) => namesConfigFiles(text));
    return settings.some(({ text, path: other }) => other !== path && text.includes(stem) && text.includes('spring'));
  }
  const readsAny = files.some(({ text }) => text.includes('YamlPropertiesFactoryBean'));
  return files.filter((file) => isUsual(file) || isNamed(file) || (readsAny && /\.ya?ml$/.test(file.path)));
}

/** One pattern that starts at each line's start would be many times slower. */
function namesConfigFiles(text: string): boolean {
  return /spring\.config\b/.test(text) || /config(?<=^[ \t]*config)(\.import)?:/m.test(text);
}

export class SourceCache {
  readonly #known = new Map<string, { text: string; parsed: ParsedSource }>();

  /** The files that have to be parsed before `resultsFor` can give them all. */
  missingAmong(files: readonly SourceFile[]): SourceFile[] {
    return toParse(files).filter((file) => this.#known.get(file.path)?.text !== file.text);
  }

  add({ path, text }: SourceFile, parsed: ParsedSource): void {
    this.#known.set(path, { text, parsed });
  }

  /** It forgets all other files. */
  resultsFor(files: readonly SourceFile[]): ParsedSource[] {
    const paths = new Set(files.map(({ path }) => path));
    for (const path of this.#known.keys()) if (!paths.has(path)) this.#known.delete(path);
    return [...paths].sort().flatMap((path) => this.#known.get(path)?.parsed ?? []);
  }
}
