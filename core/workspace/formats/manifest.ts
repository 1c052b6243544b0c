// `beanscope.json`, at the root of an exported workspace: what its files do not say.
import * as z from 'zod/mini';
import { isBuildFile, MANIFEST } from '../files/layout.ts';
import type { Settings, WorkspaceFile } from '../types.ts';
import { fromVersion1, versionFor, type UnreadAdditions } from './additions.ts';
import { parseJson, readDocument, type Format } from './document.ts';

export interface Manifest extends UnreadAdditions {
  name?: string;
  settings?: Partial<Settings>;
  /** The paths that were exported, in the order of their tabs. */
  files?: string[];
}

export const SettingsSchema = z.partial(
  z.looseObject({
    profiles: z.array(z.string()),
    systemProperties: z.array(z.tuple([z.string(), z.string()])),
    container: z.enum(['context', 'factory']),
    strict: z.boolean(),
    entries: z.array(z.string()),
    main: z.string(),
    java: z.enum(['auto', 'run', 'read']),
  }),
);

const FORMAT: Format<Manifest> = {
  name: 'beanscope-manifest',
  version: 2,
  migrations: { 1: fromVersion1 },
  schema: z.partial(z.looseObject({ name: z.string(), settings: SettingsSchema, files: z.array(z.string()) })),
};

export function manifestText(manifest: Manifest): string {
  return `${JSON.stringify({ format: FORMAT.name, version: versionFor(manifest), ...manifest }, null, 2)}\n`;
}

interface Unpacked extends Omit<Manifest, 'files'> {
  files: WorkspaceFile[];
  /** The paths that were exported, and are not among the files. */
  absent: string[];
}

/**
 * The files without their manifest, and what it says.
 * @throws FormatError
 */
export function takeManifest(all: WorkspaceFile[]): Unpacked {
  const manifest = all.find(({ path }) => path === MANIFEST);
  if (!manifest) return { files: all, absent: [] };
  const stored = readDocument(FORMAT, parseJson(manifest.text, MANIFEST), MANIFEST);
  const { name, settings, guide, pinned, files: listed = [] } = stored;
  const places = new Map(listed.map((path, at) => [path, at]));
  const placeOf = ({ path }: WorkspaceFile): number => places.get(path) ?? listed.length;
  // An export may have been given a build file that the workspace never had.
  const isAdded = ({ path }: WorkspaceFile): boolean => isBuildFile(path) && listed.length > 0 && !places.has(path);
  const files = all.filter((file) => file !== manifest && !isAdded(file)).sort((a, b) => placeOf(a) - placeOf(b));
  const present = new Set(files.map(({ path }) => path));
  return { name, settings, guide, pinned, files, absent: listed.filter((path) => !present.has(path)) };
}
