import { MANIFEST } from '../../core/workspace/files/layout.ts';
import type { UnreadAdditions } from '../../core/workspace/formats/additions.ts';
import type { WorkspaceFile } from '../../core/workspace/types.ts';
import { openingOf } from '../formats/current.ts';
import { SNAPSHOT, type Additions } from '../formats/snapshot.ts';
import type { Opening } from '../state/index.ts';
import { toast } from '../ui/index.ts';

const MOST_NAMED = 5;

/**
 * The workspace in a link file, or in an exported zip or its folder. Nothing for any other files.
 * @throws FormatError
 */
export async function recogniseExport(given: { name: string; files: WorkspaceFile[] }): Promise<Opening | undefined> {
  const [first] = given.files;
  if (given.files.length === 1 && isLinkFile(first)) {
    const { readLinkFile } = await import('../formats/read.ts');
    return openingOf(readLinkFile(first), { kind: 'import' });
  }
  if (!given.files.some(({ path }) => path === MANIFEST)) return undefined;
  const { takeManifest } = await import('../../core/workspace/formats/manifest.ts');
  const { name = given.name, files, settings, absent, ...unread } = takeManifest(given.files);
  if (absent.length > 0) {
    const named = absent.slice(0, MOST_NAMED).map((path) => `\`${path}\``);
    const more = absent.length > MOST_NAMED ? ` and ${absent.length - MOST_NAMED} more` : '';
    toast(`Exported, but now missing or of a kind that Open leaves out: ${named.join(', ')}${more}.`, {
      tone: 'warn',
      sticky: true,
    });
  }
  return { name, files, settings, ...(await additionsIn(unread)), origin: { kind: 'import' } };
}

/** A manifest's guide and pinned run. A fault in them is no reason to refuse the files beside it. */
export async function additionsIn({ guide, pinned }: UnreadAdditions): Promise<Additions> {
  if (!guide && !pinned) return {};
  try {
    return (await import('../formats/read.ts')).readAdditions({ guide, pinned }, `Part of ${MANIFEST}`);
  } catch (error) {
    toast(`${(error as Error).message} Its notes and its pinned run are left out.`, { tone: 'warn', sticky: true });
    return {};
  }
}

/** It goes by the content too, because mail and downloads rename files. */
function isLinkFile({ path, text }: WorkspaceFile): boolean {
  return (
    /\.beanscope\.json$/i.test(path) || (/^\s*\{/.test(text) && text.slice(0, 200).includes(`"${SNAPSHOT.format}"`))
  );
}
