import { isBuildFile } from '../../core/workspace/files/layout.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';

const SOURCE = /\.(java|ts|xml)$/;

/** Whether the files are someone's real project, and not an example that is read from top to bottom. */
export function looksLikeProject(files: readonly WorkspaceFile[]): boolean {
  const hasBuild = files.some(({ path }) => isBuildFile(path));
  return files.filter(({ path }) => SOURCE.test(path)).length >= (hasBuild ? 12 : 25);
}
