// From a type as it is written to what it means.
import type { Class } from '../../lang/index.ts';
import type { Place } from '../code.ts';
import type { WrittenType } from '../unit.ts';
import { respelling, Mistake } from './mistakes.ts';
import type { ClassScope, Scope } from './scope.ts';
import { arrayType, classType, erasure, followed, fromRef, show, type StaticType } from './types.ts';

export function typeOf(written: WrittenType, scope: Scope, near: Place): StaticType {
  const at = written.at ?? near;
  if (written.dimensions > 0) return arrayType(typeOf({ ...written, dimensions: written.dimensions - 1 }, scope, at));
  const args = written.args.map((each) => typeOf(each, scope, at));
  if (written.name === '?') return { kind: 'wildcard', [written.isLowerBound ? 'lower' : 'upper']: args[0] };
  const variable = scope.variables(written.name);
  if (variable) return variable;
  const plain = args.find(({ kind }) => kind === 'primitive');
  if (plain)
    throw new Mistake(
      at,
      `A type argument cannot be the primitive ${show(plain)}.`,
      'Use its wrapper class, as Integer is for int.',
    );
  const of = findClass(written.name, scope, at) ?? unknownClass(written.name, scope, at);
  const type = fromRef({ name: of.getName() }, of.loader, scope.variables);
  return type.kind === 'class' ? { ...type, of, args } : type;
}

/** The class that is declared in a block around here under that name. */
export function localClass(name: string, scope: Scope): ClassScope | undefined {
  const blocks = scope.outward().flatMap((each) => each.blocks());
  return blocks.find(({ classes }) => classes.has(name))?.classes.get(name);
}

/** A class that is certainly meant, though it may be a library's. */
export function findClass(written: string, scope: Scope, at: Place, isAnnotation: boolean = false): Class | undefined {
  const { compilation, owner } = scope;
  const [first, ...rest] = written.split('.');
  const local = localClass(first, scope)?.declaration.name;
  const name = local
    ? [local, ...rest].join('$')
    : compilation.names.find(written, owner.declaration, { at, isAnnotation });
  if (name === undefined) return undefined;
  const type = compilation.classNamed(name);
  if (type.isStandIn() && compilation.names.wouldBeOurs(name) && !type.source) return undefined;
  scope.note(at, { kind: 'class', of: type });
  compilation.mention(owner.self.of, type);
  return type;
}

/** A name that nothing here declares is a library's class if an import may have brought it in. */
export function unknownClass(written: string, scope: Scope, at: Place): Class {
  const { names } = scope.compilation;
  const { declaration } = scope.owner;
  if (names.mayBeImported(written, declaration)) return scope.compilation.classNamed(names.type(written, declaration));
  const fix = respelling(written, names.simpleNames(), 'Check its spelling, or add the file that declares it.');
  throw new Mistake(at, `There is no class ${written}.`, fix, written, 'unknown-class');
}

/** The reverse, with each class under its full name. */
export function writtenFrom(given: StaticType): WrittenType {
  const type = followed(given);
  const named = (name: string, args: StaticType[] = []): WrittenType => ({
    name,
    args: args.map(writtenFrom),
    dimensions: 0,
  });
  switch (type.kind) {
    case 'class':
      return named(type.of.getName(), type.args);
    case 'array': {
      const element = writtenFrom(type.element);
      return { ...element, dimensions: element.dimensions + 1 };
    }
    case 'wildcard':
      return { ...named('?', [type.upper ?? type.lower ?? []].flat()), isLowerBound: type.lower && true };
    case 'primitive':
    case 'variable':
      return named(type.name);
    default:
      return writtenFrom(classType(erasure(type)));
  }
}
