/**
 * Matches paths: `?` is one character, `*` is any part of a name, and `**` is any number of folders.
 * @java org.springframework.util
 */
export class AntPathMatcher {
  readonly #separator: string;

  constructor(pathSeparator: string = '/') {
    this.#separator = pathSeparator;
  }

  isPattern(path: string): boolean {
    return /[*?]/.test(path);
  }

  match(pattern: string, path: string): boolean {
    if (pattern.startsWith(this.#separator) !== path.startsWith(this.#separator)) return false;
    const names = (text: string): string[] => text.split(this.#separator).filter((name) => name !== '');
    return matchAll(names(pattern), names(path), '**', (wanted, name) =>
      matchAll([...wanted], [...name], '*', (letter, actual) => letter === '?' || letter === actual),
    );
  }
}

/** Only the latest wildcard is ever widened, so no pattern takes exponential time. */
function matchAll(
  pattern: string[],
  items: string[],
  wildcard: string,
  fits: (wanted: string, item: string) => boolean,
): boolean {
  let [at, item, lastWildcard, resumeAt] = [0, 0, -1, 0];
  while (item < items.length) {
    if (pattern[at] === wildcard) [lastWildcard, resumeAt] = [at++, item];
    else if (at < pattern.length && fits(pattern[at], items[item])) [at, item] = [at + 1, item + 1];
    else if (lastWildcard < 0) return false;
    else [at, item] = [lastWildcard + 1, ++resumeAt];
  }
  return pattern.slice(at).every((rest) => rest === wildcard);
}
