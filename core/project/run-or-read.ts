// Whether a workspace's Java runs, or is only read because its beans need libraries that are not here.
import { hasMain } from '../java/mains.ts';
import type { Declaration, Names } from '../java/names.ts';
import type { JavaUnit } from '../java/unit.ts';
import { packageOf, unqualified } from '../lang/names.ts';
import type { Problem } from '../trace/index.ts';
import { xmlBeansIn, type XmlBeans } from './xml-beans.ts';

export interface Wishes {
  /** By its simple or qualified name. Empty for none. */
  main: string;
  java: 'auto' | 'run' | 'read';
}

export interface Plan {
  mode: 'run' | 'read';
  reason: string;
  mains: Declaration[];
  /** The one that was asked for, or the only one. */
  main?: Declaration;
  /** The classes that an annotation or XML makes beans of. */
  beans: Declaration[];
}

const STEREOTYPE =
  /(^|\.)(Component|Service|Repository|(Rest)?Controller(Advice)?|Configuration|SpringBootApplication|Named|Mapper|DgsComponent)$/;

/** `xml` is where the application starts, if that is known to be in XML. */
export function planFor(
  names: Names,
  resources: ReadonlyMap<string, string>,
  wishes: Wishes,
  xml: string[] = [],
): Plan {
  const all = [...names.declarations.values()];
  const mains = all.filter(hasMain);
  const main = wishes.main ? mainNamed(wishes.main, mains) : mains.length === 1 ? mains[0] : undefined;
  // Among several programs, the beans of the others say nothing about this one.
  const code = main && mains.length > 1 ? JSON.stringify(main.type) : '';
  // One that leaves it to other code to name its XML is a launcher, and all around it is its application.
  const isLauncher = xml.some((path) => !code.includes(path.replace(/.*\//, '')));
  const isOneOfMany = main !== undefined && mains.length > 1 && !isLauncher;
  const files = (all.length > 0 ? xmlBeansIn(resources) : []).filter(
    ({ path }) => !isOneOfMany || code.includes(path.replace(/.*\//, '')),
  );
  const isNear = ({ name }: Declaration): boolean => !isOneOfMany || name.startsWith(packageOf(main.name));
  const beans = [
    ...new Set([
      ...all.filter((each) => isBean(each) && isNear(each)),
      ...files.flatMap(({ classNames }) => classNames.flatMap((name) => names.declarations.get(name) ?? [])),
    ]),
  ];
  const plan = (mode: Plan['mode'], reason: string): Plan => ({ mode, reason, mains, main, beans });

  if (wishes.java !== 'auto')
    return plan(wishes.java, `The settings ask for Java to be ${wishes.java === 'run' ? 'run' : 'only read'}.`);
  const need = main && !usesSpring(main.unit) && beans.length === 0 ? undefined : libraryNeeded(beans, files, names);
  if (need) return plan('read', `${need}, which is not here.`);
  return plan('run', beans.length > 0 ? 'Its beans need no missing library.' : 'It needs no missing library.');
}

/** What to say when no main starts, though there are some or one was asked for. */
export function aboutMains({ mains, main, mode }: Plan, wishes: Wishes): Problem[] {
  if (main || (!wishes.main && (mains.length === 0 || mode === 'read'))) return [];
  const names = mains.map(({ name }) => name);
  const listed =
    names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '');
  if (!wishes.main) {
    const message = `There are ${names.length} classes with a main, so none is started, and Beanscope creates the context itself: ${listed}.`;
    return [
      {
        severity: 'info',
        code: 'several-mains',
        message,
        source: mains[0].type.source,
        fix: { title: 'Choose one in the page, or with --main.' },
      },
    ];
  }
  const isAmbiguous = mains.some(({ type }) => type.name === wishes.main);
  const message = isAmbiguous
    ? `Several classes with a main are called ${wishes.main}.`
    : `There is no class ${wishes.main} with a main.`;
  return [
    {
      severity: 'error',
      code: 'unknown-main',
      message,
      fix: { title: names.length > 0 ? `Name one of ${listed}.` : 'Choose no main class.' },
    },
  ];
}

const MAX_LISTED = 8;

function mainNamed(name: string, mains: Declaration[]): Declaration | undefined {
  const named = (nameOf: (declaration: Declaration) => string): Declaration[] =>
    mains.filter((each) => nameOf(each) === name.replaceAll('$', '.'));
  const simple = named(({ type }) => type.name);
  return named((each) => each.name.replaceAll('$', '.'))[0] ?? (simple.length === 1 ? simple[0] : undefined);
}

const usesSpring = ({ imports }: JavaUnit): boolean =>
  imports.some(({ name }) => name.startsWith('org.springframework.'));

function isBean({ type }: Declaration): boolean {
  return (
    type.annotations.some(({ name }) => STEREOTYPE.test(name)) ||
    (type.kind === 'interface' && type.interfaces.some(({ name }) => name.endsWith('Repository')))
  );
}

function libraryNeeded(beans: Declaration[], files: XmlBeans[], names: Names): string | undefined {
  for (const bean of beans) {
    const unknown = bean.unit.imports.find((each) => !names.isKnownImport(each));
    if (unknown) return `${unqualified(bean.name)} uses ${unknown.name}`;
  }
  // A class that is missing from a package which is here is a slip, and no library's.
  const isKnown = (name: string): boolean =>
    names.isKnownImport({ name: packageOf(name), isWildcard: true, isStatic: false });
  for (const { path, classNames } of files) {
    const missing = classNames.find((name) => name.includes('.') && !isKnown(name));
    if (missing) return `${path} has a bean of ${missing}`;
  }
  const foreign = files.find(({ libraryNamespace }) => libraryNamespace);
  return foreign && `${foreign.path} uses the namespace ${foreign.libraryNamespace}`;
}
