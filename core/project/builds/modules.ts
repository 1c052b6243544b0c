// Maven's and Gradle's files, read as text. Nothing is evaluated, so a dependency under any condition counts.
import { filenameOf, folderOf } from '../../lang/paths.ts';
import { plainBuildFile } from '../build-files.ts';

export interface Module {
  /** With its closing slash, or empty at the root. */
  folder: string;
  /** The project's modules that are on its class path directly. */
  needs: Module[];
  /** Its build file, and those that it inherits from, as `plainBuildFile` gives them. */
  texts: string[];
}

type Files = ReadonlyMap<string, string>;

export function modulesOf(files: Files): Module[] {
  const maven = mavenModules(files);
  return [...maven, ...gradleModules(files).filter(({ folder }) => !maven.some((each) => each.folder === folder))];
}

/** The module, and then all that it needs, nearest first. */
export function classPathOf(home: Module): Module[] {
  const reached = new Set([home]);
  for (const { needs } of reached) for (const each of needs) reached.add(each);
  return [...reached];
}

const NOT_ITS_OWN = /<(dependencyManagement|build|reporting|exclusions)>[^]*?<\/\1>/g;
const tag = (name: string, xml: string): string | undefined => new RegExp(`<${name}>([^<]*)</${name}>`).exec(xml)?.[1];

function mavenModules(files: Files): Module[] {
  const poms = named(files, /^pom\.xml$/).map(([path, written]) => {
    const text = plainBuildFile(path, written);
    const own = text.replace(NOT_ITS_OWN, '');
    const module: Module = { folder: folderOf(path), needs: [], texts: [] };
    const dependencies = own.match(/<dependency>[^]*?<\/dependency>/g) ?? [];
    return {
      module,
      text,
      id: tag('artifactId', own.replace(/<(parent|dependencies|profiles)>[^]*?<\/\1>/g, '')),
      parent: tag('artifactId', /<parent>[^]*?<\/parent>/.exec(own)?.[0] ?? ''),
      wanted: dependencies.filter((each) => tag('scope', each) !== 'test').map((each) => tag('artifactId', each) ?? ''),
    };
  });
  // An id may have a property in it, as in `${project.parent.artifactId}-api`.
  const withId = (id: string): typeof poms =>
    poms.filter((pom) => pom.id === id || (id.includes('${') && pom.id?.endsWith(id.replace(/.*\}/, '') || '}')));
  for (const pom of poms) {
    const lineage = new Set([pom]);
    for (const { parent } of lineage) if (parent) withId(parent).forEach((each) => lineage.add(each));
    pom.module.texts = [...lineage].map(({ text }) => text);
    pom.module.needs = [...lineage].flatMap(({ wanted }) => wanted.flatMap(withId)).map(({ module }) => module);
  }
  return poms.map(({ module }) => module);
}

const PROJECT = /\b(\w+)[ \t(]+(?:project\s*\(\s*(?:path\s*[:=]\s*)?["']([^"']+)["']|projects\.([\w.]+))/g;
const ON_CLASS_PATH = /^(api|implementation|compile|runtime(Only)?|provided\w+)$/;
const letters = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function gradleModules(files: Files): Module[] {
  const all = named(files, /^build\.gradle(\.kts)?$/).map(([path, text]) => ({
    module: { folder: folderOf(path), needs: [], texts: [] } as Module,
    key: letters(folderOf(path)),
    text: plainBuildFile(path, text),
  }));
  // Settings may rename a project or move it, but its name and its folder still end alike.
  function find(name: string): Module[] {
    const wanted = letters(name);
    const nearness = (key: string): number =>
      key === wanted ? Infinity : key && wanted.endsWith(key) ? key.length : key.endsWith(wanted) ? wanted.length : 0;
    const best = Math.max(...all.map(({ key }) => nearness(key)));
    return all.flatMap(({ key, module }) => (best > 0 && nearness(key) === best ? module : []));
  }
  for (const { module } of all) {
    const around = all.filter((other) => module.folder.startsWith(other.module.folder));
    module.texts = around.map(({ text }) => text).reverse();
    // A script further out may give dependencies to any project below it.
    const uses = module.texts.flatMap((text) => [...text.matchAll(PROJECT)]);
    module.needs = uses.flatMap(([, kind, path, accessor]) => (ON_CLASS_PATH.test(kind) ? find(path ?? accessor) : []));
  }
  return all.map(({ module }) => module);
}

function named(files: Files, name: RegExp): [path: string, text: string][] {
  return [...files].filter(([path]) => name.test(filenameOf(path)) && !/(^|\/)src\/(main|test)\//.test(path));
}
