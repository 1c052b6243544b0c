// A repository may hold several Spring Boot applications, and none is on another's class path.
import { qualified } from '../java/imports.ts';
import type { JavaUnit } from '../java/unit.ts';
import { moduleOf } from '../lang/paths.ts';
import type { SourceRange } from '../lang/source.ts';
import type { Problem } from '../trace/index.ts';
import type { Application } from './builds/applications.ts';

interface Named {
  name: string;
  source: SourceRange;
}

interface Selection {
  units: JavaUnit[];
  notes: Problem[];
  /** The application's class. */
  chosen?: string;
  /** All applications, where there are several. */
  others: Named[];
}

/**
 * Leaves out the modules of all applications but the one that is named, or else the first. Where build files have
 * given the class path (`built`), it stays as it is.
 */
export function oneApplication(
  units: JavaUnit[],
  entries: readonly string[],
  main: string,
  built?: Application,
): Selection {
  const applications = units.flatMap(applicationsIn);
  const others = applications.length > 1 || built?.others.length ? applications : [];
  const isMain = (name: string): boolean => `.${name}`.endsWith(`.${main}`);
  const started =
    main && units.find(({ packageName, types }) => types.some(({ name }) => isMain(qualified(packageName, name))));
  if (started) {
    const seen = built ? units : seenFrom(moduleOf(started.path), units);
    return { units: seen, notes: [], chosen: applicationsIn(started).find(({ name }) => isMain(name))?.name, others };
  }
  const chosen =
    applications.find(({ name, source }) => name === built?.name || entries.includes(source.file)) ?? applications[0];
  const rivals = applications.filter((each) => each !== chosen);
  if (rivals.length === 0) return { units, notes: [], chosen: chosen?.name, others };
  const foreign = new Set(built ? [] : rivals.map(({ source }) => moduleOf(source.file)));
  foreign.delete(moduleOf(chosen.source.file));
  const note: Problem = {
    severity: 'info',
    code: 'assumed',
    message: `There are ${applications.length} Spring Boot applications, and ${chosen.name} is the one that is booted.`,
    source: chosen.source,
    related: rivals.map(({ name, source }) => ({ message: `${name} is another.`, source })),
    fix: { title: 'Choose another in the page, or with --main.' },
  };
  return {
    units: units.filter(({ path }) => !foreign.has(moduleOf(path))),
    notes: [note],
    chosen: chosen.name,
    others,
  };
}

/** A module's own classes hide those of the others, and no other application is on its class path. */
export function seenFrom(home: string, units: JavaUnit[]): JavaUnit[] {
  const foreign = new Set(units.flatMap(applicationsIn).map(({ source }) => moduleOf(source.file)));
  const isHome = ({ path }: JavaUnit): boolean => moduleOf(path) === home;
  return [...units.filter(isHome), ...units.filter((unit) => !isHome(unit) && !foreign.has(moduleOf(unit.path)))];
}

function applicationsIn({ packageName, types }: JavaUnit): Named[] {
  return types
    .filter(({ annotations }) => annotations.some(({ name }) => /(^|\.)SpringBootApplication$/.test(name)))
    .map(({ name, source }) => ({ name: qualified(packageName, name), source }));
}
