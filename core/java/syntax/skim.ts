// The bodies of methods are half of all that is kept of a file, and a project that is only read looks at few of them.
import { groupBy } from '../../lang/groups.ts';
import { unqualified } from '../../lang/names.ts';
import { pack, textOf } from '../code.ts';
import type { JavaMethod, JavaType, JavaUnit } from '../unit.ts';
import type { FlatTree } from './ahead.ts';
import { parseJava } from './java.ts';

const NAME_IN_CODE = /(?<="name":")[^"]+/g;

/**
 * `parseJava` for a file that will not run or leave this thread. It keeps the bodies that describing a class is likely
 * to look at, and parses the file again if another is wanted. `ahead` is what `parseAhead` gave, if it has been asked.
 */
export function skimJava(path: string, text: string, ahead?: FlatTree): JavaUnit {
  const unit = parseJava(path, text, { ahead, keep: (body) => () => pack(body) });
  const bodyAt = bodiesOnDemand(path, text);
  const ofJdk = new Set(
    unit.imports.filter(({ name }) => name.startsWith('java.')).map(({ name }) => unqualified(name)),
  );
  const mayBeBean = (name: string): boolean => !ofJdk.has(name) && !name.endsWith('Exception');
  let count = 0;
  for (const type of typesIn(unit)) {
    const wanted = likelyWanted(type, mayBeBean);
    for (const method of type.methods) {
      const index = count++;
      if (method.body) method.body = wanted.has(method) ? textOf(method.body) : bodyAt.bind(undefined, index);
    }
  }
  return unit;
}

function bodiesOnDemand(path: string, text: string): (index: number) => string {
  let methods: JavaMethod[] | undefined;
  return (index) => textOf((methods ??= typesIn(parseJava(path, text)).flatMap((type) => type.methods))[index].body!);
}

function typesIn({ types }: JavaUnit | JavaType): JavaType[] {
  return types.flatMap((type) => [type, ...typesIn(type)]);
}

/** own-uses.ts follows the calls from construction and from final methods, and made.ts reads what names a bean's class. */
function likelyWanted(
  { methods, constructors, fields, initializers = [] }: JavaType,
  mayBeBean: (className: string) => boolean,
): Set<JavaMethod> {
  const construction =
    [...constructors, ...initializers].map(({ body }) => body).join() + fields.map(({ value }) => value).join();
  const named = new Set(construction.match(NAME_IN_CODE));
  const wanted = new Set(methods.filter(({ name, modifiers }) => named.has(name) || modifiers.includes('final')));
  const byName = groupBy(wanted.size > 0 ? methods : [], ({ name }) => name);
  for (const { selfCalls } of wanted)
    for (const { method } of selfCalls) {
      for (const called of byName.get(method) ?? []) wanted.add(called);
      byName.delete(method);
    }
  for (const method of methods) if (method.classesNamed?.some(mayBeBean)) wanted.add(method);
  return wanted;
}
