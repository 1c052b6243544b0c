// Names in expressions: variables, fields, and the classes and packages that qualify them.
import { ClassLoader, NUMBER, type Class, type Field, type Member } from '../../lang/index.ts';
import type { Expression, Place } from '../code.ts';
import { mayLack } from './absent.ts';
import { converted } from './conversions.ts';
import { checkValue } from './expressions.ts';
import { settled } from './inference.ts';
import { fieldOf, isAccessible, isPrecise, memberNames, type Found } from './members.ts';
import { respelling, Gap, Mistake, withArticle } from './mistakes.ts';
import { read, type ClassScope, type Scope } from './scope.ts';
import { asSupertype } from './subtyping.ts';
import type { Local, Value } from './tree.ts';
import {
  classType,
  erasure,
  fromRef,
  fromScript,
  INT,
  isClass,
  OBJECT_TYPE,
  show,
  type ClassType,
  type StaticType,
} from './types.ts';
import { findClass, unknownClass } from './written-types.ts';

/** What stands before a dot. */
export type Qualifier = Value | { kind: 'type'; type: ClassType } | { kind: 'package'; name: string; at: Place };

/** One of the classes around a point of the code, and how its instance is reached from there, if it can be. */
export interface Level {
  scope: Scope;
  self?: Value;
  /** What holds the variables of `scope`, when they belong to code around a local class. */
  surroundings?: { value: Value; of: NonNullable<ClassScope['surroundings']> };
}

/** Innermost first. */
export function levelsOf(scope: Scope, at: Place): Level[] {
  const levels: Level[] = [{ scope, self: scope.isStatic ? undefined : { kind: 'this', type: scope.owner.self, at } }];
  for (const {
    scope: { owner },
    self,
  } of levels) {
    const { around, surroundings: of } = owner;
    if (!around) break;
    const type = around.owner.self;
    const outer: Value | undefined =
      self && (owner.isInner || of) ? { kind: 'outer', of: self, inner: owner.self.of, type, at } : undefined;
    if (!of || !outer) levels.push({ scope: around, self: outer });
    else
      levels.push({
        scope: around,
        self: around.isStatic ? undefined : { kind: 'captured', surroundings: outer, type, at },
        surroundings: { value: outer, of },
      });
  }
  return levels;
}

/** Reads a variable that is declared in `block`, which is at that level. */
function readLocal(local: Local, block: Scope, level: Level, scope: Scope, at: Place): Value {
  if (local.constant !== undefined) return { kind: 'constant', value: local.constant, type: local.type, at };
  if (erasure(local.type).getName() === UNKNOWN) throw new Gap(at, `The type of ${local.name}`);
  if (block.frame !== scope.frame) local.capturedAt ??= at;
  if (level.scope === scope) return read(local, at);
  if (!level.surroundings)
    throw new Mistake(
      at,
      `${local.name} belongs to the enclosing method, and a static class or method inside it cannot use it.`,
      'Pass it in as an argument.',
    );
  const { value, of } = level.surroundings;
  if (of.local === local) return value;
  of.captures.add(local);
  return { kind: 'captured', surroundings: value, local, type: local.type, at };
}

/** The class of a variable whose type could not be told. */
const UNKNOWN = '(unknown)';
export const unknownType = (): StaticType => classType(ClassLoader.builtIn.resolve(UNKNOWN));

/** What the constructors of a local class are given. */
export function surroundingsOf(declared: ClassScope, scope: Scope, at: Place): Value {
  const level = levelsOf(scope, at).find((each) => each.scope.owner === declared.around!.owner)!;
  return { ...readLocal(declared.surroundings!.local, declared.around!, level, scope, at), type: OBJECT_TYPE };
}

export function findVariable(name: string, scope: Scope, at: Place): Value | undefined {
  for (const level of levelsOf(scope, at)) {
    const block = level.scope.blocks().find(({ locals }) => locals.has(name));
    if (block) scope.note(at, { kind: 'local', local: block.locals.get(name)! });
    if (block) return readLocal(block.locals.get(name)!, block, level, scope, at);
    const found = fieldOf(level.scope.owner.self, name);
    if (!found || !isInherited(found.member, level.scope.owner.self.of, scope)) continue;
    if (!found.member.isStatic() && !level.self) throw needsInstance(`The field ${name}`, found.member, at);
    return {
      ...readField(found, found.member.isStatic() ? undefined : level.self, scope, at),
      isSimple: true,
    } as Value;
  }
  for (const owner of staticImports(name, scope)) {
    const found = fieldOf(owner, name);
    if (found?.member.isStatic()) return readField(found, undefined, scope, at);
  }
  return undefined;
}

export function isInherited(member: Member, heir: Class, scope: Scope): boolean {
  return member.getDeclaringClass() === heir || (member.getVisibility() !== 'private' && isAccessible(member, scope));
}

/** The classes from which the file imports static members, of this name or of all. */
export function staticImports(name: string, { compilation, owner: { declaration } }: Scope): ClassType[] {
  return declaration.unit.imports
    .filter((each) => each.isStatic && (each.isWildcard || each.name.endsWith(`.${name}`)))
    .sort((a, b) => Number(a.isWildcard) - Number(b.isWildcard))
    .map((each) => (each.isWildcard ? each.name : each.name.slice(0, -name.length - 1)))
    .map((owner) => classType(compilation.classNamed(compilation.names.type(owner, declaration))));
}

export function needsInstance(what: string, member: Member, at: Place): Mistake {
  const owner = member.getDeclaringClass().getSimpleName();
  return new Mistake(
    at,
    `${what} belongs to an instance of ${owner}, and this code has no such instance.`,
    `Use it on an instance, or make it static.`,
  );
}

export function checkAccess(member: Member, what: string, scope: Scope, at: Place): void {
  if (isAccessible(member, scope)) return;
  const visibility = member.getVisibility();
  const state = visibility === 'package' ? 'not public' : visibility;
  throw new Mistake(
    at,
    `${what} is ${state} in ${member.getDeclaringClass().getSimpleName()}, so it cannot be used from here.`,
    'Make it public, or go through a public method.',
  );
}

function readField(
  { member: field, bindings }: Found<Field>,
  target: Value | undefined,
  scope: Scope,
  at: Place,
): Value {
  const owner = field.getDeclaringClass();
  scope.note(at, { kind: 'member', member: field, bindings });
  checkAccess(field, field.getName(), scope, at);
  scope.compilation.mention(scope.owner.self.of, owner);
  const written = fromRef(field.descriptor.type, owner.loader, bindings);
  const isWhole =
    !isPrecise(field) && field.isStatic() && isClass(written, NUMBER) && Number.isInteger(field.get(null));
  const type = isWhole ? INT : isPrecise(field) ? written : fromScript(written);
  const constant = !target || target.kind === 'this' ? scope.compilation.constantOf(field) : undefined;
  if (constant !== undefined) return { kind: 'constant', value: constant, type, at, field };
  const declared = field.descriptor.type.variable && field.getType();
  const value: Value = { kind: 'field', field, type, at, declared };
  if (!target) return value;
  return field.isStatic()
    ? { kind: 'sequence', first: target, last: value, type, at }
    : { ...value, target: converted(target, classType(owner)) };
}

export function checkQualifier(expression: Expression, scope: Scope): Qualifier {
  const { at } = expression;
  if (expression.kind === 'name') {
    scope.note(at, { kind: 'sought' });
    const variable = findVariable(expression.name, scope, at);
    return variable ?? classOrPackage(expression.name, scope, at);
  }
  if (expression.kind !== 'select') return checkValue(expression, scope);
  const { name } = expression;
  const target =
    expression.target.kind === 'super' ? superOf(expression.target, scope) : checkQualifier(expression.target, scope);
  if (target.kind === 'package') {
    return /^[A-Z]/.test(target.name.replace(/.*\./, ''))
      ? noVariable(target, scope)
      : classOrPackage(`${target.name}.${name}`, scope, target.at);
  }
  const type = settled(target.type);
  scope.note(at, { kind: 'sought', among: type, isStatic: target.kind === 'type' });
  if (type.kind === 'array' && name === 'length' && target.kind !== 'type')
    return { kind: 'length', array: converted(target, type), type: INT, at };
  const found = fieldOf(type, name);
  if (target.kind !== 'type') return readField(found ?? noField(type, name, at), target, scope, at);
  if (found && !found.member.isStatic()) throw needsInstance(`The field ${name}`, found.member, at);
  if (found) return readField(found, undefined, scope, at);
  const nested = scope.compilation.names.member(target.type.of.getName(), name);
  if (!nested) return noField(type, name, at);
  const of = scope.compilation.classNamed(nested);
  scope.note(at, { kind: 'class', of });
  scope.compilation.mention(scope.owner.self.of, of);
  return { kind: 'type', type: classType(of) };
}

function classOrPackage(name: string, scope: Scope, at: Place): Qualifier {
  const isClassName =
    /(^|\.)[^a-z.][^.]*$/.test(name) || !name.includes('.') || scope.compilation.names.declarations.has(name);
  const of = isClassName ? findClass(name, scope, at) : undefined;
  return of ? { kind: 'type', type: classType(of) } : { kind: 'package', name, at };
}

/** For a name that turned out to be neither a variable nor a class. */
export function noVariable({ name, at }: { name: string; at: Place }, scope: Scope): never {
  const [first] = name.split('.');
  const owners = [...scope.outward().map(({ owner }) => owner.self), ...staticImports(first, scope)];
  const hidden = owners.map((each) => fieldOf(each, first)).find(Boolean);
  if (hidden) checkAccess(hidden.member, first, scope, at);
  if (owners.some((each) => mayLack(each, first))) throw new Gap(at, name);
  if (/(^|\.)[A-Z][^.]*[a-z][^.]*$/.test(name)) throw new Gap(at, unknownClass(name, scope, at).getName());
  if (scope.compilation.names.mayBeImported(name, scope.owner.declaration) && /^[A-Z]/.test(name))
    throw new Gap(at, name);
  const known = scope
    .outward()
    .flatMap((each) => [
      ...each.blocks().flatMap(({ locals }) => [...locals.keys()]),
      ...memberNames(each.owner.self, 'field'),
    ]);
  throw new Mistake(
    at,
    `There is no variable ${first} here.`,
    respelling(first, known, 'Declare it first, in this block or one around it.'),
    first,
    'unknown-variable',
  );
}

function noField(type: StaticType, name: string, at: Place): never {
  if (type.kind !== 'primitive' && type.kind !== 'array' && mayLack(type, name))
    throw new Gap(at, `${erasure(type).getName()}.${name}`);
  const fix = memberNames(type, 'method').includes(name)
    ? `It is a method: write ${name}().`
    : respelling(name, type.kind === 'array' ? ['length'] : memberNames(type, 'field'), 'Check its spelling.');
  throw new Mistake(at, `${show(type)} has no field ${name}.`, fix, name);
}

/** `this`, or `Outer.this`. */
export function thisOf({ qualifier, at }: Expression & { kind: 'this' | 'super' }, scope: Scope): Value {
  const wanted = qualifier && findClass(qualifier.name, scope, at);
  const level = levelsOf(scope, at).find((each) => !qualifier || each.scope.owner.self.of === wanted);
  if (level?.self) return level.self;
  const message = level
    ? 'The keyword this cannot be used in static code.'
    : `This code is not inside ${withArticle(qualifier!.name)}.`;
  throw new Mistake(at, message, 'Use an instance that the code has created or was passed.');
}

/** `this`, seen as its superclass or as the interface that is named. */
export function superOf(expression: Expression & { kind: 'this' | 'super' }, scope: Scope): Value {
  const { qualifier, at } = expression;
  const named = qualifier && (findClass(qualifier.name, scope, at) ?? unknownClass(qualifier.name, scope, at));
  const isInterface = named && (named.isInterface() || named.isStandIn());
  const self = thisOf(isInterface ? { kind: 'this', at } : expression, scope);
  const wanted = isInterface ? named : (erasure(self.type).getSuperclass() ?? OBJECT_TYPE.of);
  return { ...self, type: asSupertype(self.type, wanted) ?? classType(wanted) };
}
