import { folderOf } from '../../lang/paths.ts';

export const CLASSPATH_PREFIX = 'classpath:';
export const ALL_CLASSPATHS_PREFIX = 'classpath*:';
export const FILE_PREFIX = 'file:';

/** Whether a location has a prefix, so that it is relative to nothing. */
export function isUrl(location: string): boolean {
  return /^(classpath\*?|file|https?|ftp|jar|mailto):/i.test(location);
}

/** Folds `.` and `..`. A `..` with nothing before it stays, so such a path names no file of the workspace. */
export function cleanPath(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  const end = kept.length > 0 && /[/\\]$/.test(path) ? '/' : '';
  return (/^[/\\]/.test(path) ? '/' : '') + kept.join('/') + end;
}

/** From the workspace's root, which plays the class path, the working directory and the root of the disk. */
export function fromRoot(path: string): string {
  return cleanPath(path).replace(/^\//, '');
}

/** A path beside another, or inside it when it ends in a slash. */
export function siblingPath(path: string, relative: string): string {
  return folderOf(path) + relative.replace(/^\//, '');
}
