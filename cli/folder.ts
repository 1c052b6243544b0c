// From a path on the command line to a workspace.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Problem } from '../core/trace/events.ts';
import { entryFiles, isWorthReading, isWorthWalking, LimitExceeded, openFiles } from '../core/workspace/files/index.ts';
import type { FileSource, OpenedFiles } from '../core/workspace/files/index.ts';
import type { UnreadAdditions } from '../core/workspace/formats/additions.ts';
import { FormatError } from '../core/workspace/formats/errors.ts';
import { takeManifest } from '../core/workspace/formats/manifest.ts';
import type { Settings, Workspace, WorkspaceFile } from '../core/workspace/types.ts';
import { UsageError, type Overrides } from './arguments.ts';
import { entriesOf, reasonOf, type DiskEntry } from './disk.ts';

interface Opened {
  name: string;
  /** The folder on disk that the workspace's paths start from. */
  root: string;
  workspace: Workspace;
  /** What the manifest of an exported folder has for the app alone. */
  additions?: UnreadAdditions;
  /** What went wrong with reading and decoding. */
  problems: Problem[];
}

/** All files are listed before any is read. */
export interface Progress {
  listed(path: string): void;
  read(file: WorkspaceFile): void;
}

interface Options {
  root?: string;
  overrides?: Overrides;
  progress?: Progress;
}

interface Place {
  root: string;
  /** From the root. Empty for the root itself. */
  path: string;
  isFolder: boolean;
}

/** A file comes with the folder around it, which holds what it imports. An XML file is the one that is booted. */
export function openPath(given: string, { root: givenRoot, overrides = {}, progress }: Options = {}): Opened {
  const { root, path, isFolder } = placeOf(given, givenRoot);
  const name = basename(resolve(given));
  try {
    const { files: all, problems } = read(walk(root), /(^|\/)src\/test(\/|$)/.test(path), progress);
    const { files, settings: stored = {}, guide, pinned } = takeManifest(all);
    const settings = overridden(stored, overrides);
    const isWanted = (file: string): boolean => (isFolder ? file.startsWith(`${path}/`) : file === path);
    if (path === '') return { name, root, workspace: { files, settings }, additions: { guide, pinned }, problems };
    const wanted = files.filter((file) => isWanted(file.path));
    if (wanted.length === 0)
      throw new UsageError(`${given} is not Spring XML, TypeScript or Java, and contains no such files.`);
    const entries = isFolder ? entryFiles(wanted) : path.toLowerCase().endsWith('.xml') ? [path] : [];
    // A neighbour that no file names is none of this one's concern.
    const concerns = (file: string): boolean =>
      isWanted(file) || files.some(({ text }) => text.includes(basename(file)));
    return {
      name,
      root,
      workspace: { files, settings: { ...settings, entries } },
      problems: problems.filter(({ source }) => source && concerns(source.file)),
    };
  } catch (error) {
    if (error instanceof FormatError) throw new UsageError(error.message);
    if (!(error instanceof LimitExceeded)) throw error;
    const advice = isFolder ? '' : ` ${given} is read with its folder, so move it to a smaller one.`;
    throw new UsageError(error.message + advice);
  }
}

function overridden(stored: Partial<Settings>, overrides: Overrides): Partial<Settings> {
  const properties = [...new Map([...(stored.systemProperties ?? []), ...(overrides.systemProperties ?? [])])];
  return { ...stored, ...overrides, ...(overrides.systemProperties && { systemProperties: properties }) };
}

/** The folders whose changes matter to `openPath`. */
export function foldersOf(given: string): string[] {
  return [...walk(placeOf(given).root)].flatMap((entry) => (entry.kind === 'folder' ? entry.location : []));
}

export function isFolder(given: string): boolean {
  try {
    return statSync(given).isDirectory();
  } catch (error) {
    throw new UsageError(`${given} cannot be opened: ${reasonOf(error)}.`);
  }
}

function placeOf(given: string, givenRoot?: string): Place {
  const folder = isFolder(given);
  if (givenRoot !== undefined && !isFolder(givenRoot))
    throw new UsageError(`--root takes a folder, and ${givenRoot} is a file.`);
  const target = realpathSync(given);
  const root = givenRoot !== undefined ? realpathSync(givenRoot) : folder ? target : rootAround(target);
  const path = relative(root, target);
  if (path.split(sep)[0] === '..' || isAbsolute(path))
    throw new UsageError(`${given} is not inside the root, ${givenRoot}.`);
  return { root, path: path.replaceAll(sep, '/'), isFolder: folder };
}

/** In a Maven or Gradle layout, a file's classes and imports are spread over its module. */
function rootAround(file: string): string {
  return /^(.+)[\\/]src[\\/](?:main|test)[\\/](?:resources|webapp|java)[\\/]/.exec(file)?.[1] ?? dirname(file);
}

function walk(root: string): Iterable<DiskEntry> {
  return entriesOf(root, (path) => isWorthWalking(path, (sibling) => existsSync(join(root, dirname(path), sibling))));
}

function read(entries: Iterable<DiskEntry>, keepsTests: boolean, progress?: Progress): OpenedFiles {
  const unread: Problem[] = [];
  function leaveOut(path: string, why: string): undefined {
    const source = { file: path || '.', line: 1, column: 1, endLine: 1, endColumn: 1 };
    const message = `${source.file} was left out: ${why}.`;
    unread.push({ severity: 'warning', code: 'unreadable-file', message, source });
  }
  function bytesOf(path: string, location: string): Uint8Array | undefined {
    try {
      return readFileSync(location);
    } catch (error) {
      return leaveOut(path, reasonOf(error));
    }
  }
  function* sources(): Generator<FileSource> {
    for (const entry of entries) {
      const { path } = entry;
      if (entry.kind === 'unread' && (entry.isFolder || isWorthReading(path))) leaveOut(path, entry.why);
      if (entry.kind !== 'file') continue;
      progress?.listed(path);
      yield { path, size: entry.size, read: () => bytesOf(path, entry.location) };
    }
  }
  const { files, problems } = openFiles(sources(), { keepsTests, onRead: (file) => progress?.read(file) });
  return { files, problems: [...unread, ...problems] };
}
