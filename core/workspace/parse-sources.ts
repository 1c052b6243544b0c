import { SourceCache } from '../project/sources.ts';
import { loadPacks, packsFor } from './packs.ts';
import type { Workspace } from './types.ts';

const cache = new SourceCache();

/** Parses the workspace's Java and YAML on this thread, and loads its packs. The parsers are loaded only if needed. */
export async function withParsedSources(workspace: Workspace): Promise<Workspace> {
  const { files } = workspace;
  await loadPacks(packsFor(workspace));
  if (cache.missingAmong(files).length > 0) {
    const { loadParsers, parseSource } = await import('../project/parse.ts');
    await loadParsers();
    for (const file of cache.missingAmong(files)) cache.add(file, parseSource(file.path, file.text));
  }
  return { ...workspace, parsed: cache.resultsFor(files) };
}
