// What a class owes to its supertypes.
import { ENUM, type Class, type Fix, type Method } from '../../lang/index.ts';
import { placeOf, type Place } from '../code.ts';
import { mayLack } from './absent.ts';
import { isPrecise, memberNames } from './members.ts';
import { respelling, Mistake } from './mistakes.ts';
import type { Scope } from './scope.ts';
import { isConvertible, supertypesOf } from './subtyping.ts';
import { classType, erasure, fromRef, OBJECT_TYPE, show, type ClassType } from './types.ts';

const RANKS = ['private', 'package', 'protected', 'public'];

export function checkClassRules(scope: Scope): void {
  const { self, declaration } = scope.owner;
  const { of } = self;
  const at = placeOf(declaration.type.source);
  const supertypes = supertypesOf(self).filter((each) => each.of !== of);
  const inherited = supertypes.flatMap((each) => each.of.javaMethods());
  checkSupertypes(of, scope, at);
  const keys = new Set<string>();
  for (const method of of.getDeclaredMethods()) {
    const place = placeOf(method.source ?? declaration.type.source);
    const isKnown = method.getParameterTypes().every((each) => !each.isStandIn());
    if (keys.has(method.signatureKey) && isKnown)
      scope.report(
        new Mistake(
          place,
          `${of.getSimpleName()} has a method ${method.signature()} already.`,
          'Rename one of them, or give it different parameter types.',
        ),
      );
    keys.add(method.signatureKey);
    checkOverride(method, inherited, supertypes, scope, place);
  }
  if (of.isEnum() && declaration.type.creations?.some(({ body }) => body)) return;
  const [missing] = unimplemented(of, inherited);
  if (!missing) return;
  const message = `${show(classType(of))} does not implement ${missing.signature()}, which ${missing.getDeclaringClass().getSimpleName()} declares as abstract.`;
  scope.report(
    new Mistake(at, message, 'Add the method, or declare the class abstract.', undefined, 'unimplemented-method'),
  );
}

/** Those of the `inherited` methods that the class still has to implement. */
export function unimplemented(type: Class, inherited: Method[]): Method[] {
  if (type.isAbstract() || type.hasUnknownMembers()) return [];
  return inherited.filter((method) => isOwed(method) && !isImplemented(method, type, inherited));
}

function checkSupertypes(type: Class, scope: Scope, at: Place): void {
  const { superclass } = type.descriptor;
  const parent = superclass && type.loader.resolve(superclass.name);
  const wrong = (message: string, fix: string): void => scope.report(new Mistake(at, message, fix));
  if (parent?.isInterface())
    wrong(
      `${parent.getSimpleName()} is an interface, so a class cannot extend it.`,
      'Write implements instead of extends.',
    );
  else if (parent?.isFinal() && !parent.isEnum())
    wrong(
      `${parent.getSimpleName()} is final, so no class can extend it.`,
      'Hold an instance of it in a field instead, or remove final from it.',
    );
  else if (parent?.supertypes().has(type))
    wrong(`${type.getSimpleName()} extends itself.`, 'Remove one of the extends clauses that form the cycle.');
  for (const each of type.getInterfaces().filter((one) => !one.isInterface() && one.descriptor.origin === 'java'))
    wrong(`${each.getSimpleName()} is a class, so it cannot be implemented.`, 'Write extends instead of implements.');
}

/** Of the built-in classes, only the interfaces say for certain what is abstract. */
function isOwed(method: Method): boolean {
  if (method.isWrittenInJava) return method.isAbstract();
  return method.getDeclaringClass().isInterface() && !method.isStatic() && !method.descriptor.optional;
}

function isImplemented(method: Method, type: Class, inherited: Method[]): boolean {
  const isBuiltIn = (each: Class): boolean => each.descriptor.origin === 'built-in' && !each.isAbstract();
  const base = type.hierarchy().find((each) => isBuiltIn(each) || each.getName() === ENUM);
  if (base?.supertypes().has(method.getDeclaringClass())) return true;
  const isVague = !isPrecise(method) || method.getParameterTypes().some((each) => each.isStandIn());
  const isFromSpring = type
    .hierarchy()
    .some((each) => each.loader.hasSource(each) && each.supertypes().has(method.getDeclaringClass()));
  return (
    isFromSpring ||
    [...type.getDeclaredMethods(), ...inherited]
      .filter((each) => each.getName() === method.getName() && !isOwed(each))
      .some((each) => isVague || !each.isWrittenInJava || each.overrides(method, type))
  );
}

function checkOverride(method: Method, inherited: Method[], supertypes: ClassType[], scope: Scope, at: Place): void {
  const name = method.getName();
  const type = method.getDeclaringClass();
  const overridden = inherited.filter(
    (each) => method.overrides(each) && !(each.isStatic() && each.getDeclaringClass().isInterface()),
  );
  const wrong = (message: string, fix: string | Fix, place: Place = at): void =>
    scope.report(new Mistake(place, message, fix));
  const mark = method.descriptor.annotations?.find((each) => each.type === 'java.lang.Override');
  const isDoubtful = (): boolean =>
    supertypes.some((each) => mayLack(each, name)) ||
    method.getParameterTypes().some((each) => each.isStandIn()) ||
    inherited.some((each) => each.getName() === name && !isPrecise(each));
  if (mark && overridden.length === 0 && !type.descriptor.components?.includes(name) && !isDoubtful()) {
    const fix = respelling(
      name,
      supertypes.flatMap((each) => memberNames(each, 'method')),
      'Give it the name and the parameters of the method that it should override.',
    );
    wrong(
      `${method.signature()} is marked @Override, and no supertype has such a method.`,
      fix,
      mark.source && placeOf(mark.source),
    );
  }
  for (const other of overridden.filter(
    (each) =>
      each.isWrittenInJava || each.getDeclaringClass().isInterface() || each.getDeclaringClass() === OBJECT_TYPE.of,
  )) {
    const whose = `${other.getDeclaringClass().getSimpleName()}.${other.signature()}`;
    const [ours, theirs] = [method, other].map((each) =>
      fromRef(each.descriptor.returns, each.loader, () => undefined),
    );
    const isGeneric = method.descriptor.returns.variable || other.descriptor.returns.variable;
    if (other.isFinal() && other.isWrittenInJava)
      return wrong(`${whose} is final, so it cannot be overridden.`, 'Give this method another name.');
    if (
      RANKS.indexOf(method.getVisibility()) < RANKS.indexOf(other.getVisibility()) &&
      (other.isWrittenInJava || !mayBeProtected(other))
    )
      return wrong(
        `This overrides ${whose}, which is ${other.getVisibility()}, so it cannot be less visible.`,
        `Make it ${other.getVisibility()}.`,
      );
    if (!other.isWrittenInJava) continue;
    if (method.isStatic() !== other.isStatic())
      return wrong(
        `This method has the same signature as ${whose}, but only one of the two is static.`,
        'Make both of them static, or neither.',
      );
    if (
      !isGeneric &&
      erasure(ours) !== erasure(theirs) &&
      (ours.kind === 'primitive' || !isConvertible(ours, theirs, false))
    )
      return wrong(`This overrides ${whose}, so it must return ${show(theirs)}.`, 'Change its return type.');
  }
}

const mayBeProtected = (method: Method): boolean => ['clone', 'finalize'].includes(method.getName());
