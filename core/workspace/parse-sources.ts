import type { FlatTree } from '../java/syntax/ahead.ts';
import { SourceCache } from '../project/sources.ts';
import { loadPacks, packsFor } from './packs.ts';
import type { Workspace, WorkspaceFile } from './types.ts';

/** Java files that will only be read, each with its tree if another thread has made that. */
export type Ahead = Iterable<[WorkspaceFile, FlatTree?]>;

const cache = new SourceCache();
let parsers: typeof import('../project/parse.ts') | undefined;

/** Parses the workspace's Java and YAML on this thread, and loads its packs. The parsers are loaded only if needed. */
export async function withParsedSources(workspace: Workspace, ahead: Ahead = []): Promise<Workspace> {
  const { files } = workspace;
  const isToParse = cache.missingAmong(files).length > 0;
  if (isToParse) parsers = await import('../project/parse.ts');
  // The grammar is compiled in the background while the packs load.
  await Promise.all([isToParse && parsers!.loadParsers(), loadPacks(packsFor(workspace))]);
  for (const [file, tree] of ahead) cache.add(file, parsers!.skimJava(file.path, file.text, tree));
  for (const file of cache.missingAmong(files)) cache.add(file, parsers!.parseSource(file.path, file.text));
  return { ...workspace, parsed: cache.resultsFor(files), parseJava: parsers?.parseJava };
}
