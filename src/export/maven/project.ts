// A workspace as a Maven project that does the same on real Spring.
import { filenameOf } from '../../../core/lang/paths.ts';
import type { Problem } from '../../../core/trace/index.ts';
import type { Settings, WorkspaceFile } from '../../../core/workspace/types.ts';
import { BOOT_VERSION, dependenciesOf, SPRING_VERSION, unknownIn } from './dependencies.ts';
import { launcherFor } from './launcher.ts';
import { laidOut, LEFT_OUT } from './layout.ts';
import { uselessFiles } from './left-out.ts';
import { Notes } from './notes.ts';
import { pomOf } from './pom.ts';
import { withAllImports, withJakarta, withoutDamage, withPackages } from './strict-java.ts';
import { withStrictXml } from './strict-xml.ts';
import { mistakesOf, problemsOf, compile, withFiles, type Compiled } from './compiled.ts';

export interface MavenRequest {
  name: string;
  files: WorkspaceFile[];
  settings: Settings;
  /** Those of its last run. */
  problems: Problem[];
}

export interface MavenProject {
  /** The name of its folder too. */
  artifactId: string;
  files: WorkspaceFile[];
  /** Such as `Spring 7.0.9`. */
  platform: string;
  command: string;
  changes: string[];
  warnings: string[];
}

/** What a run says of things that work only here. */
const ONLY_HERE = ['removed-feature', 'weaving-without-aop-xml', 'supplied-bean'];
const BUILD_FILE = /^(pom\.xml|module-info\.java|.*\.gradle(\.kts)?)$/;

export async function mavenProject({ name, files, settings, problems }: MavenRequest): Promise<MavenProject> {
  const notes = new Notes();
  const leftOut = new Set<string>();
  const kept = (all: WorkspaceFile[]): WorkspaceFile[] => all.filter(({ path }) => !leftOut.has(path));
  function leaveOut(why: string, paths: string[]): void {
    notes.warn(`${why}, so \`${LEFT_OUT}\` holds`, paths);
    for (const path of paths) leftOut.add(path);
  }

  const paths = files.map(({ path }) => path);
  leaveOut(
    'TypeScript does not run on a JVM',
    paths.filter((path) => path.endsWith('.ts')),
  );
  leaveOut(
    'The project has a new build',
    paths.filter((path) => BUILD_FILE.test(filenameOf(path))),
  );
  let current = await compile(withStrictXml(withJakarta(kept(files), notes), notes), settings);
  current = await withoutDamage(current, notes);
  leaveOut('Files that the program does not use would stop the build', uselessFiles(current));
  current = await withFiles(current, kept(current.files));
  // By its path, since its package may yet change.
  const chosen = current.run.java?.plan.main;
  current = await withPackages(current, notes);

  const launcher = chosen ? undefined : launcherFor(current);
  if (launcher) {
    notes.changed('No `main` was run, so the beans are booted by a new class,', [launcher.name]);
    current = await withFiles(current, [...current.files, launcher.file]);
  }
  current = await withAllImports(current, notes);
  const isChosen = ({ unit, type }: NonNullable<typeof chosen>): boolean =>
    unit.path === chosen?.unit.path && type.name === chosen.type.name;
  const main = launcher?.name ?? current.run.java?.plan.mains.find(isChosen)?.name;
  warnAbout(current, notes);
  notes.pass(problems.filter(({ code }) => ONLY_HERE.includes(code)));

  const artifactId = artifactIdOf(name);
  const { isBoot, artifacts } = dependenciesOf(current);
  const sources = laidOut(current, notes);
  const about = {
    artifactId,
    platform: isBoot ? `Spring Boot ${BOOT_VERSION}` : `Spring ${SPRING_VERSION}`,
    command: main ? 'mvn -q compile exec:exec' : 'mvn compile',
    changes: notes.changes,
    warnings: [...notes.warnings],
  };
  const all = [
    { path: 'pom.xml', text: pomOf({ artifactId, isBoot, artifacts, main, settings }) },
    ...(sources.some(({ path }) => path === 'README.md') ? [] : [{ path: 'README.md', text: readmeOf(about) }]),
    ...sources,
    ...files.filter(({ path }) => leftOut.has(path)).map(({ path, text }) => ({ path: LEFT_OUT + path, text })),
  ];
  return { ...about, files: all };
}

function warnAbout(current: Compiled, notes: Notes): void {
  const { files, units, run } = current;
  notes.pass([...mistakesOf(current), ...problemsOf(current, 'duplicate-class')]);
  const unknown = files.flatMap((file) => unknownIn(file, current));
  notes.warn('Add the classes, or a dependency in `pom.xml`, for', unknown);
  const main = run.java?.plan.main?.type.methods.find(({ name }) => name === 'main');
  const isOldStyle =
    !main || (main.parameters.length === 1 && ['public', 'static'].every((each) => main.modifiers.includes(each)));
  if (!isOldStyle || units.some(({ types }) => types.some(({ isImplicit }) => isImplicit)))
    notes.warnings.add(
      'It needs JDK 25, because its `main` is not a `public static void main(String[] args)` in a class.',
    );
}

function artifactIdOf(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.slice(0, 8).join('-').slice(0, 60) ?? 'demo';
}

function readmeOf({ artifactId, platform, command, changes, warnings }: Omit<MavenProject, 'files'>): string {
  const section = (title: string, lines: string[]): string =>
    lines.length > 0 ? `\n## ${title}\n\n${lines.map((line) => `- ${line}\n`).join('')}` : '';
  return `# ${artifactId}

A project for ${platform}, exported from Beanscope. It needs Maven, and JDK 17 or a later one that has the Java it uses.

    ${command}
${section('What needs your attention', warnings)}${section('What was changed', changes)}`;
}
