// Writes in what Beanscope forgives and javac does not.
import { qualified } from '../../../core/java/imports.ts';
import type { Declared, JavaType, JavaUnit } from '../../../core/java/unit.ts';
import { groupBy } from '../../../core/lang/groups.ts';
import { packageOf } from '../../../core/lang/names.ts';
import type { TextEdit } from '../../../core/lang/source.ts';
import type { Problem } from '../../../core/trace/index.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { madePublic, withImports } from './java-text.ts';
import type { Notes } from './notes.ts';
import { mistakesOf, problemsOf, textAt, withEdits, withFiles, type Compiled } from './compiled.ts';

const OLD_ANNOTATIONS =
  /\bjavax(?=\.(?:inject\.|transaction\.Transactional\b|annotation\.(?:\*|(?:PostConstruct|PreDestroy|Resource|Priority)\b)))/g;
const MOST_REPAIRS = 10;
const HIDDEN_MEMBER = /^(.+) is (?:not public|protected) in (\S+), so /;

export function withJakarta(files: WorkspaceFile[], notes: Notes): WorkspaceFile[] {
  const old = files.filter(({ path, text }) => /\.(java|xml)$/.test(path) && text.search(OLD_ANNOTATIONS) >= 0);
  notes.changed('`javax` annotations became `jakarta`, since Spring 7 ignores the old ones, in', pathsOf(old));
  return files.map((file) =>
    old.includes(file) ? { ...file, text: file.text.replace(OLD_ANNOTATIONS, 'jakarta') } : file,
  );
}

/** One kind of damage a file at a time, since the repairs may overlap. */
export async function withoutDamage(given: Compiled, notes: Notes): Promise<Compiled> {
  let current = given;
  for (let round = 0; round < MOST_REPAIRS; round++) {
    const damage = problemsOf(current, 'damaged-java').filter(({ fix }) => fix?.edits);
    const first = [...groupBy(damage, ({ source }) => source!.file).values()].map(([each]) => each);
    notes.changed('What a web page had damaged was repaired in', filesOf(editsOf(first)));
    notes.pass(first.filter(({ severity }) => severity === 'warning'));
    current = await withEdits(current, editsOf(first));
  }
  notes.pass(problemsOf(current, 'damaged-java'));
  return current;
}

export async function withPackages(given: Compiled, notes: Notes): Promise<Compiled> {
  const edits = editsOf(problemsOf(given, 'missing-package'));
  notes.changed('The package that XML names was written into', filesOf(edits));
  let current = await withEdits(given, edits);
  // A statement is checked only as far as its first mistake, so each change may bring another need to light.
  for (let before; before !== current;) {
    before = current;
    current = await withMembersExposed(await withOneMoved(current, notes), given, notes);
  }
  return current;
}

/** A class with no package cannot be imported, so it joins the package that uses it. */
async function withOneMoved(before: Compiled, notes: Notes): Promise<Compiled> {
  const use = problemsOf(before, 'missing-import').find(({ subject }) => !packageOf(subject!));
  const user = before.units.find(({ path }) => path === use?.source?.file);
  const unit = before.units.find(
    ({ packageName, types }) => !packageName && types.some(({ name }) => name === use?.subject),
  );
  if (!unit || !user?.packageName) return before;
  const { packageName } = user;
  const isMoved = (name: string): boolean => unit.types.some((type) => type.name === name);
  notes.changed(`A class with no package cannot be imported, so the package \`${packageName}\` was given to`, [
    unit.path,
  ]);
  const files = before.files.map((file) => {
    if (file.path === unit.path) return { ...file, text: `package ${packageName};\n\n${file.text}` };
    if (!file.path.endsWith('.xml')) return file;
    const text = file.text.replace(/(?<=\sclass\s*=\s*["'])\w+(?=["'$])/g, (name) =>
      isMoved(name) ? `${packageName}.${name}` : name,
    );
    return { ...file, text };
  });
  return withFiles(before, files);
}

/** Where a package was only assumed, any class could use the members of any other. */
function withMembersExposed(given: Compiled, original: Compiled, notes: Notes): Promise<Compiled> {
  const known = new Set(mistakesOf(original).map(({ message }) => message));
  const hidden = mistakesOf(given).flatMap(({ message }) => {
    const [, what, owner] = (!known.has(message) && HIDDEN_MEMBER.exec(message)) || [];
    return what ? { name: what.replace(/\(.*/, '').replace(/.*[ .]/, ''), owner } : [];
  });
  const types = given.units.flatMap(({ types }) => types.flatMap(withNested));
  // What overrides a public method has to be public too.
  const members = hidden.flatMap(({ name, owner }): Declared[] => [
    ...types.filter(({ kind }) => kind !== 'interface').flatMap(({ methods }) => methods.filter(named(name))),
    ...types
      .filter(named(owner))
      .flatMap((type): Declared[] => (name === owner ? type.constructors : type.fields.filter(named(name)))),
  ]);
  return expose(
    given,
    members.filter(({ modifiers }) => !modifiers.includes('private')),
    notes,
  );
}

export async function withAllImports(given: Compiled, notes: Notes): Promise<Compiled> {
  const missing = problemsOf(given, 'missing-import').filter(({ fix }) => fix?.edits);
  const edits = [...groupBy(missing, ({ source }) => source!.file)].map(([path, own]) => {
    const names = own.map(({ subject }) => subject!.replaceAll('$', '.'));
    return withImports(
      textAt(given, path),
      given.units.find((unit) => unit.path === path)!,
      names,
    );
  });
  notes.changed('Missing imports were written into', filesOf(edits));
  const imported = await withEdits(given, edits);
  return expose(
    imported,
    imported.units.flatMap((unit) => importedBy(unit, imported.units)),
    notes,
  );
}

/** The classes of other packages that it imports, with those that they are nested in. */
function importedBy({ imports, packageName }: JavaUnit, units: JavaUnit[]): JavaType[] {
  const among = (types: JavaType[], prefix: string): JavaType[] =>
    types.flatMap((type) => {
      const name = qualified(prefix, type.name);
      const isImported = imports.some((each) => `${each.name}.`.startsWith(`${name}.`));
      return isImported ? [type, ...among(type.types, name)] : [];
    });
  return units.flatMap((unit) => (unit.packageName === packageName ? [] : among(unit.types, unit.packageName)));
}

function expose(before: Compiled, wanted: Declared[], notes: Notes): Promise<Compiled> {
  const hidden = [...new Set(wanted)].filter(({ modifiers }) => !modifiers.includes('public'));
  const edits = hidden.map((each) => madePublic(textAt(before, each.source.file), each));
  notes.changed(
    'Another package uses them, so `public` was added to',
    hidden.map(({ name }) => name),
  );
  // Fields that are declared together share their modifiers.
  return withEdits(before, [...new Map(edits.map((edit) => [JSON.stringify(edit.range), edit])).values()]);
}

const withNested = (type: JavaType): JavaType[] => [type, ...type.types.flatMap(withNested)];
const named =
  (wanted: string) =>
  ({ name }: Declared): boolean =>
    name === wanted;
const pathsOf = (files: WorkspaceFile[]): string[] => files.map(({ path }) => path);
const editsOf = (problems: Problem[]): TextEdit[] => problems.flatMap(({ fix }) => fix?.edits ?? []);
const filesOf = (edits: TextEdit[]): string[] => edits.map(({ range }) => range.file);
