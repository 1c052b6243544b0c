// A repository may hold several applications. One is chosen, and sees only what its build puts on its class path.
import type { JavaUnit } from '../../java/unit.ts';
import { packageOf, unqualified } from '../../lang/names.ts';
import { overlaid } from '../../lang/paths.ts';
import type { SourceRange } from '../../lang/source.ts';
import type { Problem, Startable } from '../../trace/events.ts';
import { factsOf, type BuildFacts } from './facts.ts';
import { classPathOf, modulesOf, type Module } from './modules.ts';
import { contextsIn } from './web-xml.ts';

export interface Application {
  /** The place of a file's module on the class path. It is negative for a file that is not on it. */
  rankOf(path: string): number;
  /** Its class path. */
  modules: Module[];
  /** The class to start, for one that has a class. */
  name?: string;
  /** For one that starts at a `web.xml`. It goes by that file's path, and a WAR overlay by that of its web folder. */
  web?: { name: string; source: SourceRange };
  /** The web folders that a WAR overlay puts together, its own first. */
  overlay?: string[];
  /** The files of its root context and of each child context, where it starts in XML. An empty root is not known. */
  xml?: { root: string[]; children: string[][]; isWeb?: true };
  /** What else could be started: the classes that are not on its class path, and each `web.xml`, its own too. */
  others: Startable[];
  facts: BuildFacts;
  notes: Problem[];
}

interface Start {
  kind: 'boot' | 'web' | 'main';
  name: string;
  source: SourceRange;
  classPath: Module[];
  overlay?: string[];
}

type Files = ReadonlyMap<string, string>;

/** Finds the Spring XML files at a location, among some files and as seen from a folder. */
export type Locate = (among: Files) => (location: string, beside: string) => string[];

const XML_CONTEXT = /new\s+\w*XmlApplicationContext\s*\(([^)]*)/;

/** Nothing when there is no build file, or no telling which program is meant. */
export function chooseApplication(
  files: Files,
  units: readonly JavaUnit[],
  wishes: { main: string; entries: readonly string[] },
  locate: Locate,
): Application | undefined {
  const modules = modulesOf(files).sort((a, b) => b.folder.length - a.folder.length);
  const moduleOf = (path: string): Module | undefined => modules.find(({ folder }) => path.startsWith(folder));
  const own = startsIn(files, units).flatMap((start): Start[] => {
    const home = moduleOf(start.source.file);
    return home ? [{ ...start, classPath: classPathOf(home) }] : [];
  });
  const starts = [...own, ...overlaysOf(own, modules)];
  const homes = new Map(units.map((unit) => [unit, moduleOf(unit.path)]));
  const chosen = wanted(starts, wishes, (start) => units.filter((unit) => mayUse(start, unit, homes.get(unit))).length);
  if (!chosen) return undefined;

  function rankOf(path: string): number {
    const module = moduleOf(path);
    // What lies outside the sources, such as a folder of configuration, may be deployed with any application.
    return module && path.startsWith(`${module.folder}src/`) ? chosen!.classPath.indexOf(module) : modules.length;
  }
  const seen = new Map([...files].filter(([path]) => rankOf(path) >= 0));
  const rivals = starts.filter((each) => each !== chosen && each.kind !== 'main');
  return {
    rankOf,
    modules: chosen.classPath,
    name: chosen.kind === 'web' ? undefined : chosen.name,
    web: chosen.kind === 'web' ? { name: chosen.name, source: chosen.source } : undefined,
    overlay: chosen.overlay,
    xml: wishes.entries.some((path) => /(?<!web)\.xml$/.test(path)) ? undefined : xmlOf(chosen, seen, locate),
    others: starts
      .filter(({ kind, source }) => kind === 'web' || rankOf(source.file) < 0)
      .map(({ kind, name, source, overlay }) =>
        kind === 'web' ? { name, source, web: overlay ? 'overlay' : 'web.xml' } : { name, source },
      ),
    facts: factsOf(chosen.classPath),
    notes: wishes.main
      ? []
      : aboutRivals(
          chosen,
          rivals.filter(({ source }) => rankOf(source.file) < 0),
        ),
  };
}

function startsIn(files: Files, units: readonly JavaUnit[]): Omit<Start, 'classPath'>[] {
  const classes = units.flatMap(({ packageName, types }) =>
    types.flatMap(({ name, source, annotations, methods }): Omit<Start, 'classPath'>[] => {
      const has = (annotation: string): boolean => annotations.some((each) => unqualified(each.name) === annotation);
      const hasMain = methods.some((each) => each.name === 'main');
      const isBoot = has('SpringBootApplication') || (hasMain && has('EnableAutoConfiguration'));
      if (!isBoot && !hasMain) return [];
      return [{ kind: isBoot ? 'boot' : 'main', name: packageName ? `${packageName}.${name}` : name, source }];
    }),
  );
  const descriptors = [...files.keys()].filter((path) => /(^|\/)WEB-INF\/web\.xml$/.test(path));
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return [...classes, ...descriptors.map((file) => ({ kind: 'web' as const, name: file, source: { file, ...start } }))];
}

/** A WAR that has no `web.xml`, and depends on one that does, is that application with its own files laid over it. */
function overlaysOf(starts: Start[], modules: Module[]): Start[] {
  const webs = starts.filter(({ kind }) => kind === 'web');
  const isWar = ({ texts }: Module): boolean => /<packaging>\s*war\s*</.test(texts[0] ?? '');
  return modules.filter(isWar).flatMap((module) => {
    const base = webs.find(({ classPath }) => module.needs.includes(classPath[0]));
    if (!base || starts.some(({ kind, classPath }) => kind !== 'main' && classPath[0] === module)) return [];
    const name = `${module.folder}src/main/webapp`;
    return { ...base, name, classPath: classPathOf(module), overlay: [`${name}/`, webRootOf(base.source.file)] };
  });
}

function webRootOf(descriptor: string): string {
  return descriptor.replace(/WEB-INF\/web\.xml$/, '');
}

/** Of other modules, a Spring Boot application is taken to use what its scan reaches. */
function mayUse({ kind, name, classPath }: Start, { packageName }: JavaUnit, home?: Module): boolean {
  const isReached = kind !== 'boot' || home === classPath[0] || `${packageName}.`.startsWith(`${packageOf(name)}.`);
  return isReached && classPath.includes(home!);
}

/** Left to itself, it takes the largest Spring Boot application, or else the largest web application. */
function wanted(
  starts: Start[],
  { main, entries }: { main: string; entries: readonly string[] },
  sizeOf: (start: Start) => number,
): Start | undefined {
  if (main) {
    const exact = starts.filter(({ name }) => name === main);
    const named = exact.length > 0 ? exact : starts.filter(({ name }) => name.endsWith(`.${main}`));
    return named.length === 1 ? named[0] : undefined;
  }
  const open = entries.length > 0 ? starts.filter(({ source }) => entries.includes(source.file)) : starts;
  const kind = open.some((each) => each.kind === 'boot') ? 'boot' : 'web';
  const sized = open.filter((each) => each.kind === kind).map((start) => ({ start, size: sizeOf(start) }));
  return sized.sort((a, b) => b.size - a.size || b.start.classPath.length - a.start.classPath.length)[0]?.start;
}

function xmlOf({ kind, source, classPath, overlay = [] }: Start, files: Files, locate: Locate): Application['xml'] {
  if (kind === 'boot') return undefined;
  const find = locate(files);
  const text = files.get(source.file)!;
  const call = kind === 'main' ? contextCallFrom(text, files) : undefined;
  if (call) {
    const locations = literalsIn(call);
    const root = locations.flatMap((each) => find(each.includes(':') ? each : `classpath:${each}`, source.file));
    return root.length > 0 ? { root, children: [] } : undefined;
  }
  // A main that starts a server starts the web application of its module.
  const isBeside = (path: string): boolean => path.startsWith(classPath[0].folder) && path.endsWith('WEB-INF/web.xml');
  const path = kind === 'web' ? source.file : /jetty|tomcat/i.test(text) ? [...files.keys()].find(isBeside) : undefined;
  if (!path) return undefined;
  const { root, servlets } = contextsIn(files.get(path)!);
  const webRoot = webRootOf(path);
  const filesAt = (locations: string[]): string[] => [
    ...new Set(
      locations
        .flatMap((each) => find(each.includes(':') ? each : each.replace(/^\//, ''), webRoot))
        .map((each) => overlaid(each, overlay, files)),
    ),
  ];
  const children = servlets.map(filesAt).filter((each) => each.length > 0);
  const named = [root, rootLocationsInCode(files)].map(filesAt).find((each) => each.length > 0);
  return named || children.length > 0 ? { root: named ?? [], children, isWeb: true } : undefined;
}

/** An initializer may make the root context in place of `web.xml`. */
function rootLocationsInCode(files: Files): string[] {
  const initializers = [...files].filter(([path, text]) => path.endsWith('.java') && text.includes('ContextLoader'));
  const calls = initializers.map(([, text]) => /setConfigLocations?\(([^)]*)/.exec(text)?.[1] ?? '');
  return calls.flatMap(literalsIn).flatMap((each) => each.split(/[,;\s]+/));
}

function literalsIn(code: string): string[] {
  return [...code.matchAll(/"([^"]+)"/g)].map(([, text]) => text);
}

/** The arguments of the context that a main makes, itself or through a class that it names. */
function contextCallFrom(main: string, files: Files): string | undefined {
  const words = new Set(main.match(/\b[A-Z]\w+/g));
  const named = [...files].filter(([path]) => words.has(/(\w+)\.java$/.exec(path)?.[1] ?? ''));
  return [main, ...named.map(([, text]) => text)].map((text) => XML_CONTEXT.exec(text)?.[1]).find(Boolean);
}

function aboutRivals(chosen: Start, rivals: Start[]): Problem[] {
  if (rivals.length === 0) return [];
  return [
    {
      severity: 'info',
      code: 'assumed',
      message: `There are ${rivals.length + 1} applications, and ${chosen.name} is the one that is booted.`,
      source: chosen.source,
      related: rivals.map(({ name, source }) => ({ message: `${name} is another.`, source })),
      fix: {
        title:
          "Choose another in the page, or give its class or the path of its web.xml to --main, or open its module's folder.",
      },
    },
  ];
}
