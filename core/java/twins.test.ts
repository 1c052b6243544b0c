// Each conformance case is written in Java and in TypeScript, so the two readers must describe it alike.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compile } from '../typescript/program.ts';
import { WRAPPERS, type AnnotationUse, type ClassDescriptor, type TypeRef } from '../lang/index.ts';
import { JavaProject } from '../project/index.ts';
import { loadParsers, parseSource } from '../project/parse.ts';

await loadParsers();

const ROOT = join(import.meta.dirname, '../../conformance');
const folders = (path: string) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(path, entry.name));

function filesIn(folder: string, ending: string) {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((path) => path.endsWith(ending))
    .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(join(folder, path), 'utf8') }));
}

/** TypeScript has one word for each of these groups of Java types. */
const SAME_IN_TYPESCRIPT: Record<string, string> = {
  'java.lang.Boolean': 'boolean',
  char: 'java.lang.String',
  '?': 'java.lang.Object',
  // `T[]` counts as an array too, so a twin writes this where the difference shows.
  'java.lang.Iterable': 'java.util.List',
};

/** The first has no type there, and a constructor's `@Lazy` has to go on its class. */
const OTHERWISE_IN_TYPESCRIPT = [
  'demo.Mint getObjectType/0',
  'demo.OnConstructor class',
  'demo.OnConstructor constructor/1',
];

function typeText({ name, args = [] }: TypeRef): string {
  // TypeScript writes it as an optional parameter.
  if (name === 'java.util.Optional') return typeText(args[0]);
  const known = args.map((argument) => typeText({ ...argument, name: WRAPPERS.get(argument.name) ?? argument.name }));
  const isRaw = known.every((each) => each === 'java.lang.Object');
  return (SAME_IN_TYPESCRIPT[name] ?? name.replace(/^javax\./, 'jakarta.')) + (isRaw ? '' : `<${known}>`);
}

const annotationsText = (uses: AnnotationUse[] = []) =>
  uses
    .filter(({ type }) => !/^java\.lang\.|Nullable$/.test(type))
    .map(
      ({ type, attributes }) =>
        `@${type.replace(/^javax\./, 'jakarta.')}${JSON.stringify(
          Object.entries(attributes)
            .map(([name, value]) => [name, [value].flat()])
            .sort(),
        )}`,
    )
    .join(' ');

/** Everything that a class declares, keyed so that what only one of the twins has can be passed over. */
function factsOf(type: ClassDescriptor): Map<string, string> {
  const facts = new Map<string, string[]>();
  const add = (key: string, fact: string) =>
    facts.set(`${type.name} ${key}`, [...(facts.get(`${type.name} ${key}`) ?? []), fact].sort());
  const parameters = (member: any) =>
    member.parameters.map((each: any) => `${annotationsText(each.annotations)} ${typeText(each.type)}`);
  add(
    'class',
    [
      type.kind,
      type.abstract,
      annotationsText(type.annotations),
      type.superclass && typeText(type.superclass),
      type.interfaces?.map(typeText),
    ].join(' '),
  );
  if (type.kind === 'enum') add('constants', Object.keys(type.constants!).join());
  for (const each of type.constructors ?? [])
    add(`constructor/${each.parameters.length}`, `${annotationsText(each.annotations)} (${parameters(each)})`);
  for (const each of type.methods ?? [])
    add(
      `${each.name}/${each.parameters.length}`,
      `${annotationsText(each.annotations)} ${each.static} ${typeText(each.returns)} (${parameters(each)})`,
    );
  for (const each of type.fields ?? [])
    add(each.name, `${annotationsText(each.annotations)} ${each.static} ${typeText(each.type)}`);
  return new Map([...facts].map(([key, all]) => [key, all.join(' | ')]));
}

describe.each(
  folders(ROOT)
    .flatMap(folders)
    .filter((folder) => existsSync(join(folder, 'workspace')) && filesIn(join(folder, 'workspace'), '.ts').length > 0)
    .map((folder) => [relative(ROOT, folder), folder]),
)('%s', (_name, folder) => {
  it('is described alike from Java and from TypeScript', () => {
    const project = new JavaProject(
      filesIn(join(folder, 'java'), '.java').map(({ path, text }) => parseSource(path, text)),
    );
    const java = new Map(project.classes.flatMap((type) => [...factsOf(type)]));
    const typescript = compile(filesIn(join(folder, 'workspace'), '.ts')).classes.flatMap((type) => [...factsOf(type)]);
    const shared = typescript.filter(([key]) => java.has(key) && !OTHERWISE_IN_TYPESCRIPT.includes(key));
    expect(project.problems).toEqual([]);
    expect(shared.length).toBeGreaterThan(0);
    expect(Object.fromEntries(shared.map(([key]) => [key, java.get(key)]))).toEqual(Object.fromEntries(shared));
  });
});
