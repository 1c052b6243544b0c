// Calls of methods.
import { CLASS, OBJECT, type Executable, type Method } from '../../lang/index.ts';
import type { ExpressionOf, Place } from '../code.ts';
import { mayLack } from './absent.ts';
import { converted } from './conversions.ts';
import { prepare, ready, type Argument } from './expressions.ts';
import { flow, likely, settled } from './inference.ts';
import { givenParameters, isAccessible, isPrecise, memberNames, methodsOf, type Found } from './members.ts';
import { respelling, Gap, Mistake, withArticle } from './mistakes.ts';
import { apply, choose, parameterTypes, type Chosen } from './overloads.ts';
import type { Scope } from './scope.ts';
import { isConvertible, isOpaque } from './subtyping.ts';
import type { Value } from './tree.ts';
import { builtIn, classType, erasure, followed, fromRef, fromScript, show, type StaticType } from './types.ts';
import {
  checkAccess,
  checkQualifier,
  isInherited,
  levelsOf,
  needsInstance,
  noVariable,
  staticImports,
  superOf,
} from './variables.ts';
import { typeOf } from './written-types.ts';

/** Where a method is looked for. */
export interface Receiver {
  type: StaticType;
  /** Absent in static code, and after the name of a class. */
  value?: Value;
  isSuper?: boolean;
  /** Those that static imports give, or the overload that was picked, in place of the type's own. */
  methods?: Found<Method>[];
}

export function prepareCall(call: ExpressionOf<'call'>, scope: Scope): Argument {
  const receiver = call.target ? receiverOf(call.target, scope) : implicitReceiver(call.name, scope, call.at);
  scope.note(call.at, { kind: 'sought', among: call.target && receiver.type, isStatic: !receiver.value });
  if (call.overload) receiver.methods = methodsOf(receiver.type, call.name).filter(isOverload(call.overload));
  const args = call.args.map((each) => prepare(each, scope));
  const typeArguments = call.typeArguments.map((each) => typeOf(each, scope, call.at));
  return callOn(receiver, call.name, args, scope, call.at, typeArguments);
}

function isOverload(types: string[]): (found: Found<Method>) => boolean {
  return ({ member }) => member.descriptor.parameters.map(({ type }) => type.name).join() === types.join();
}

export function receiverOf(target: NonNullable<ExpressionOf<'call'>['target']>, scope: Scope): Receiver {
  const qualifier = target.kind === 'super' ? superOf(target, scope) : checkQualifier(target, scope);
  if (qualifier.kind === 'package') return noVariable(qualifier, scope);
  if (qualifier.kind === 'type') return { type: qualifier.type };
  return { type: settled(qualifier.type), value: qualifier, isSuper: target.kind === 'super' };
}

/** The nearest class around that has a method of that name, whatever its parameters. */
function implicitReceiver(name: string, scope: Scope, at: Place): Receiver {
  const levels = levelsOf(scope, at).map(({ scope: { owner }, self }) => ({ type: owner.self, value: self }));
  const found = levels.find(({ type }) =>
    methodsOf(type, name).some(({ member }) => isInherited(member, type.of, scope)),
  );
  if (found) return found;
  const imported = staticImports(name, scope);
  const methods = imported.flatMap((type) => methodsOf(type, name)).filter(({ member }) => member.isStatic());
  if (methods.length > 0) return { type: classType(methods[0].member.getDeclaringClass()), methods };
  return [...levels, ...imported.map((type) => ({ type }))].find(({ type }) => mayLack(type, name)) ?? levels[0];
}

export function callOn(
  receiver: Receiver,
  name: string,
  args: Argument[],
  scope: Scope,
  at: Place,
  typeArguments: StaticType[] = [],
): Argument {
  const { type, value } = receiver;
  if (type.kind === 'primitive' || type.kind === 'null')
    throw new Mistake(
      at,
      `This is ${withArticle(show(type))}, which is not an object and has no methods.`,
      'Use an operator, or a static method of its wrapper class.',
    );
  if (type.kind === 'array' && value && name === 'clone') return ready({ kind: 'copy', array: value, type, at });
  const candidates = receiver.methods ?? methodsOf(type, name);
  const chosen = chooseOrExplain(candidates, args, { type, name }, scope, at);
  const { member: method } = chosen;
  const owner = method.getDeclaringClass();
  if (!method.isStatic() && !value) throw needsInstance(`The method ${name}`, method, at);
  if (receiver.isSuper && method.isAbstract() && method.isWrittenInJava)
    throw new Mistake(
      at,
      `${method.signature()} is abstract in ${owner.getSimpleName()}, so it has no body that super could call.`,
      'Remove the call.',
    );
  scope.compilation.mention(scope.owner.self.of, owner);

  const application = apply(chosen, args, typeArguments, at);
  // An override that was read from TypeScript, or that is a library's, does not say what it throws.
  const mayThrowLess =
    !method.isWrittenInJava && (isOpaque(type) || candidates.some(({ member }) => !isPrecise(member)));
  const { returns } = method.descriptor;
  const written = fromRef(returns, owner.loader, application.bindings);
  const isGetClass = name === 'getClass' && owner.getName() === OBJECT;
  const result = isGetClass
    ? builtIn(CLASS, { kind: 'wildcard', upper: classType(erasure(type)) })
    : isPrecise(method)
      ? written
      : fromScript(written);
  return {
    type: result,
    waiting: application.waiting,
    goTo: (wanted) => flow(result, wanted),
    finish() {
      const target = method.isStatic() ? undefined : converted(value!, classType(owner));
      const inherited = receiver.isSuper && target ? erasure(type) : undefined;
      const declared = returns.variable && method.getReturnType();
      const call: Value = {
        kind: 'call',
        target,
        method,
        args: application.args(),
        inherited,
        throws: mayThrowLess ? [] : application.throws(),
        type: followed(result),
        at,
        declared,
      };
      return value && !target && value.kind !== 'this'
        ? { kind: 'sequence', first: value, last: call, type: call.type, at, declared }
        : call;
    },
  };
}

/** `name` is `new` for a constructor. */
export function chooseOrExplain<E extends Executable>(
  candidates: Found<E>[],
  args: Argument[],
  { type, name }: { type: StaticType; name: string },
  scope: Scope,
  at: Place,
): Chosen<E> {
  scope.note(at, { kind: 'overloads', candidates });
  const chosen =
    choose(
      candidates.filter(({ member }) => isAccessible(member, scope)),
      args,
      at,
    ) ?? choose(candidates, args, at);
  if (chosen) {
    scope.note(at, { kind: 'member', member: chosen.member, bindings: chosen.bindings });
    checkAccess(chosen.member, chosen.member.signature(), scope, at);
    return chosen;
  }
  const given = args.map((each) => (each.type ? show(likely(each.type)) : 'a lambda')).join(', ');
  const isWritten = name === 'new' && erasure(type).descriptor.origin === 'java';
  const isDoubtful = candidates.some(
    ({ member }) => !isPrecise(member) && member.getDeclaringClass().descriptor.origin === 'built-in',
  );
  const isLacking = name === 'new' ? mayLack(classType(erasure(type)), name, false) : mayLack(type, name);
  if (
    (!isWritten && (isLacking || isDoubtful)) ||
    args.some((each) => each.type && isOpaque(each.type) && candidates.length > 0)
  )
    throw new Gap(
      at,
      name === 'new' ? `new ${erasure(type).getName()}(${given})` : `${erasure(type).getName()}.${name}(${given})`,
    );
  if (candidates.length === 0) {
    const fix = respelling(
      name,
      memberNames(type, 'method'),
      'Check its spelling, and the declared type of the object that it is called on.',
    );
    throw new Mistake(at, `${show(type)} has no method ${name}.`, fix, name);
  }
  throw wrongArguments(candidates, args, given, at);
}

function wrongArguments(candidates: Found<Executable>[], args: Argument[], given: string, at: Place): Mistake {
  const [first] = candidates;
  const counted = candidates.filter(({ member }) => givenParameters(member).length === args.length);
  const signatures = candidates
    .slice(0, 4)
    .map(({ member }) => member.signature())
    .join(' or ');
  if (counted.length === 1) {
    const wanted = parameterTypes({ ...counted[0], isSpread: false }, args.length)!;
    const index = args.findIndex(({ type }, each) => type && !isConvertible(likely(type), wanted[each]));
    if (index >= 0) {
      const message = `Argument ${index + 1} of ${counted[0].member.signature()} must be ${withArticle(show(wanted[index]))}, and this is ${withArticle(show(likely(args[index].type!)))}.`;
      return new Mistake(candidates.length === 1 ? (args[index].at ?? at) : at, message, 'Pass a value of that type.');
    }
  }
  const count = givenParameters(first.member).length;
  const message =
    candidates.length === 1 && counted.length === 0
      ? `${signatures} takes ${count} argument${count === 1 ? '' : 's'}, and ${args.length} ${args.length === 1 ? 'is' : 'are'} given.`
      : `${signatures} cannot be called with ${given ? `(${given})` : 'no arguments'}.`;
  return new Mistake(at, message, 'Pass one argument of the right type for each parameter.');
}
