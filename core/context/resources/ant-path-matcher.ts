import { matchesSequence } from '../../aop/wildcards.ts';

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
    return matchesSequence(names(pattern), names(path), (wanted) => wanted === '**', matchesName);
  }
}

function matchesName(pattern: string, name: string): boolean {
  return matchesSequence(
    [...pattern],
    [...name],
    (letter) => letter === '*',
    (letter, actual) => letter === '?' || letter === actual,
  );
}
