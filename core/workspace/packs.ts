// Code that is loaded only for a workspace that needs it. tooling/packs.ts says which folders are in each pack.
import { springPrefixes } from 'virtual:built-in-classes';
import { EXTRAS } from '../java/spring/extras/names.ts';
import { ClassLoader } from '../lang/index.ts';
import { literalPattern } from '../lang/literal-pattern.ts';
import { isBeansReport } from '../project/beans-report.ts';
import { libraryHas } from '../typescript/library.ts';
import { isBuildFile } from './files/layout.ts';
import { hasJava, hasTypeScript, type Workspace, type WorkspaceFile } from './types.ts';

export type PackName = 'typescript' | 'spring' | 'java' | 'time' | 'extras' | 'builds' | 'reports';

/** Each comes after those that it needs. */
const LOADERS = {
  typescript: () => import('./typescript-pack.ts'),
  spring: () => import('./spring-pack.ts'),
  java: () => import('./java-pack.ts'),
  time: () => import('./time-pack.ts'),
  extras: () => import('./extras-pack.ts'),
  builds: () => import('./builds-pack.ts'),
  reports: () => import('./reports-pack.ts'),
} satisfies Record<PackName, unknown>;

/** Those that have been loaded. */
export const packs: { [Name in PackName]?: Awaited<ReturnType<(typeof LOADERS)[Name]>> } = {};

const NAMESPACES = /springframework\.org\/schema\/(task|cache)\b|<(task|cache):/;
const SPRING_CLASSES = new RegExp(springPrefixes.map(literalPattern).join('|'));
/** In the names of the JDK's classes for dates and times, and of the members that give one. */
const TIME =
  /java\.time|Date|Time|Duration|Instant(?!iat)|Period|Clock|Calendar|Zone|Chrono|Temporal|DayOf|Month|Year|Delay|Interval|Elapsed/;
const JDK_IN_EXPRESSION = /(?<=\bT\(|\bnew )java\.[a-z.]+[A-Z][\w$]*/g;
const FROM_LIBRARY = /(?:\{([^{}]*)\}|\*(?:\s*as\s+\S+)?)\s*from\s*['"]beanscope['"]/g;

/** After an edit, only the file that has changed is searched again. */
function onceForEach(test: (text: string) => boolean): (file: WorkspaceFile) => boolean {
  const known = new WeakMap<WorkspaceFile, boolean>();
  return (file) => known.get(file) ?? known.set(file, test(file.text)).get(file)!;
}

const namesTime = onceForEach((text) => TIME.test(text));
const namesExtras = onceForEach((text) => EXTRAS.test(text));

/** They have to be loaded before a `Run` is made. */
export function packsFor({ files }: Workspace): PackName[] {
  const java = hasJava(files) || files.some(needsJdk);
  const wanted: Record<PackName, boolean> = {
    typescript: hasTypeScript(files),
    spring: java || packs.spring !== undefined || files.some(needsSpring),
    java,
    time: java && files.some(namesTime),
    extras: java && files.some(namesExtras),
    builds: java && files.some(({ path }) => isBuildFile(path)),
    reports: files.some(({ text }) => isBeansReport(text)),
  };
  return (Object.keys(wanted) as PackName[]).filter((name) => wanted[name]);
}

export async function loadPacks(names: readonly PackName[]): Promise<void> {
  for (const [name, load] of Object.entries(LOADERS))
    if (names.includes(name as PackName) && !(name in packs)) Object.assign(packs, { [name]: await load() });
}

/** An expression may name a class of the JDK that comes with Java. */
function needsJdk({ text }: WorkspaceFile): boolean {
  const names = text.includes('java.') ? (text.match(JDK_IN_EXPRESSION) ?? []) : [];
  return names.some((name) => packs.java !== undefined || !ClassLoader.builtIn.find(name));
}

export function needsSpring({ path, text }: WorkspaceFile): boolean {
  if (NAMESPACES.test(text) || SPRING_CLASSES.test(text)) return true;
  return path.endsWith('.ts') && namesWanted(text).some((name) => !libraryHas(name));
}

/** What a file imports from the library, and the decorators whose import it may have forgotten. */
function namesWanted(text: string): string[] {
  const imported = [...text.matchAll(FROM_LIBRARY)].flatMap(([, names = '*']) =>
    names.split(',').flatMap((each) => /^\s*(?:type\s+)?(\S+)/.exec(each)?.[1] ?? []),
  );
  const unknown = [...new Set(text.match(/(?<=@)[A-Z]\w*/g))].filter((name) => !libraryHas(name));
  const declared = new Set(unknown.length > 0 ? text.match(/(?<![@\w])[A-Z]\w*/g) : []);
  return [...imported, ...unknown.filter((name) => !declared.has(name))];
}
