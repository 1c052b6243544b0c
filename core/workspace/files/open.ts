import { filenameOf } from '../../lang/paths.ts';
import type { Problem } from '../../trace/events.ts';
import type { WorkspaceFile } from '../types.ts';
import { decodeFile } from './decode.ts';
import { encodingsGivenIn } from './declared-encodings.ts';
import { isSpringXml } from './entries.ts';
import { insideRoot, isLoggingFile, MANIFEST, worthOpening } from './layout.ts';
import { MAX_BYTES, MAX_FILES, MAX_LISTED, tooManyFiles, tooMuchText } from './limits.ts';
import { fileProblem } from './notes.ts';

export interface FileSource {
  /** From the root of what was opened. */
  path: string;
  size: number;
  /** Undefined if it cannot be read, which is for the source to report. */
  read(): Uint8Array | undefined;
}

export interface OpenedFiles {
  files: WorkspaceFile[];
  problems: Problem[];
}

interface OpenOptions {
  /** Otherwise `src/test` is left out of a project that has a `src/main`. */
  keepsTests?: boolean;
  /** It is given each text as soon as it is known, though the file may yet be left out. */
  onRead?: (file: WorkspaceFile) => void;
}

const SOURCE = /\.(xml|properties|ya?ml|ts|java)$/i;
const TEXT = /\.(txt|csv|sql|json|html?|md)$/i;
const JAVA_LEFT_OUT = fileProblem(
  'info',
  'unreadable-file',
  'lesson.md',
  'The folder java/ was left out: it has this lesson again, in Java.',
  'To run the Java, open that folder on its own, with the XML and properties that it reads.',
);

/**
 * Which sources `openFiles` will read, each under its clean path. A caller that must fetch bytes first asks this.
 * @throws LimitExceeded before anything is read
 */
export function chooseFiles<S extends Omit<FileSource, 'read'>>(
  sources: Iterable<S>,
  { keepsTests = false }: OpenOptions = {},
): { chosen: S[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const byPath = new Map<string, S>();
  let listed = 0;
  for (const source of sources) {
    if (++listed > MAX_LISTED) throw tooManyFiles();
    const path = insideRoot(source.path);
    if (path === null) problems.push(leftOut(source.path, 'its path leads out of the folder'));
    else if (byPath.has(path)) problems.push(leftOut(path, 'another file has the same path'));
    else byPath.set(path, { ...source, path });
  }
  const chosen = worthOpening([...byPath.keys()], keepsTests)
    .sort()
    .map((path) => byPath.get(path)!)
    // A huge file of no known kind is data, and no reason to refuse the project around it.
    .filter(({ path, size }) => size <= MAX_BYTES / 10 || SOURCE.test(path) || TEXT.test(path));
  if (chosen.length > MAX_FILES) throw tooManyFiles();
  let total = 0;
  for (const { path, size } of chosen) if ((total += size) > MAX_BYTES) throw tooMuchText(path);
  return { chosen, problems };
}

/**
 * The text of the files that matter, under the paths that they have in the project.
 * @throws LimitExceeded
 */
export function openFiles(sources: Iterable<FileSource>, options?: OpenOptions): OpenedFiles {
  const { chosen, problems } = chooseFiles(sources, options);
  const isProperties = ({ path }: FileSource): boolean => /\.properties$/i.test(path);
  const decode = ({ path, read }: FileSource, encoding?: string): (WorkspaceFile & { problem?: Problem })[] => {
    const bytes = read();
    if (!bytes) return [];
    const result = decodeFile(path, bytes, encoding);
    if (!result && SOURCE.test(path)) problems.push(leftOut(path, 'it is not text'));
    if (result?.text.trim() === '' && /\.xml$/i.test(path)) problems.push(emptyXml(path));
    if (!result) return [];
    const file = { path, text: result.text, problem: result.problem };
    options?.onRead?.(file);
    return [file];
  };
  // A properties file cannot name its encoding. What loads it does.
  const others = chosen.flatMap((source) => (isProperties(source) ? [] : decode(source)));
  const encodingOf = encodingsGivenIn(others);
  const properties = chosen.filter(isProperties).flatMap((source) => decode(source, encodingOf(source.path)));
  const all = [...others, ...properties].sort((a, b) => (a.path < b.path ? -1 : 1));
  const isLesson = isLessonInTwoLanguages(all);
  const decoded = all.filter(({ path }) => !(isLesson && path.startsWith('java/')));
  if (isLesson) problems.push(JAVA_LEFT_OUT);
  const configuration = decoded.filter(isSpringXml);
  const isExported = decoded.some(({ path }) => path === MANIFEST);
  // Old configuration often reads its placeholders from log4j.properties too.
  const kept = decoded.filter(
    (file) =>
      isExported ||
      !isLoggingFile(file.path) ||
      configuration.some((other) => other === file || other.text.includes(filenameOf(file.path))),
  );
  return {
    files: kept.map(({ path, text }) => ({ path: composed(path, kept), text })),
    problems: [...problems, ...kept.flatMap(inCapitals), ...kept.flatMap(({ problem }) => problem ?? [])],
  };
}

/** Since version 2 of lesson.md, `java/` has the same classes as the TypeScript beside it, and only one set can run. */
function isLessonInTwoLanguages(files: WorkspaceFile[]): boolean {
  const has = (pattern: RegExp): boolean => files.some(({ path }) => pattern.test(path));
  const lesson = files.find(({ path }) => path === 'lesson.md')?.text ?? '';
  const isExported = files.some(({ path }) => path === MANIFEST);
  return /^lesson:\W*[2-9]/m.test(lesson) && !isExported && has(/^java\/.*\.java$/) && has(/^(?!java\/).*\.ts$/);
}

/** macOS stores é as two characters, where the files that name it have one. */
function composed(path: string, files: WorkspaceFile[]): string {
  const usual = path.normalize();
  if (usual === path) return path;
  const odd = path.split('/').filter((name) => name !== name.normalize());
  const mustStay = files.some((file) => file.path === usual || odd.some((name) => file.text.includes(name)));
  return mustStay ? path : usual;
}

function inCapitals({ path }: WorkspaceFile): Problem[] {
  const ending = /\.(java|ts)$|(?<=(^|\/)application[^/]*)\.(properties|ya?ml)$/i.exec(path)?.[0] ?? '';
  if (ending === ending.toLowerCase()) return [];
  const message = `${path} is not read, because its name ends in ${ending} and not in ${ending.toLowerCase()}.`;
  return [fileProblem('warning', 'unreadable-file', path, message, 'Rename it.')];
}

function emptyXml(path: string): Problem {
  const message = `${path} is empty, so it defines no beans.`;
  return fileProblem('warning', 'unreadable-file', path, message, 'Give it a <beans> element, or remove it.');
}

function leftOut(path: string, why: string): Problem {
  return fileProblem(
    'warning',
    'unreadable-file',
    path,
    `${path} was left out: ${why}.`,
    'Add it on its own, if it matters.',
  );
}
