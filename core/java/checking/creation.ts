// `new`, and the calls of one constructor by another.
import type { Class, ClassConstructor } from '../../lang/index.ts';
import type { Expression, ExpressionOf, Place, StatementOf } from '../code.ts';
import type { JavaType } from '../unit.ts';
import { chooseOrExplain } from './calls.ts';
import { checkLocalClass } from './classes.ts';
import { assigned, converted } from './conversions.ts';
import { checkAs, checkValue, prepare, type Argument } from './expressions.ts';
import { checkInTurn, flow, settled } from './inference.ts';
import { constructorsOf } from './members.ts';
import { Gap, Mistake } from './mistakes.ts';
import { apply, type Application } from './overloads.ts';
import type { Scope } from './scope.ts';
import { asSupertype, isSubtype } from './subtyping.ts';
import type { Action, Value, ValueOf } from './tree.ts';
import {
  bindingsOf,
  classType,
  erasure,
  INT,
  OBJECT_TYPE,
  show,
  withVariables,
  type ClassType,
  type StaticType,
} from './types.ts';
import { levelsOf, surroundingsOf } from './variables.ts';
import { localClass, typeOf } from './written-types.ts';

export function prepareNew(creation: ExpressionOf<'new'>, scope: Scope): Argument {
  const { at, body } = creation;
  const outer = creation.outer && checkValue(creation.outer, scope);
  const inner = outer && scope.compilation.names.member(erasure(outer.type).getName(), creation.type.name);
  const type = inner
    ? { ...classType(scope.compilation.classNamed(inner)), around: bindingsOf(settled(outer.type) as ClassType) }
    : typeOf(creation.type, scope, at);
  if (type.kind !== 'class')
    throw new Mistake(
      at,
      `${show(type)} is not a class, so it cannot be instantiated with new.`,
      'Pass in a Supplier or a Class object, and create the instance with that.',
    );
  const args = creation.args.map((each) => prepare(each, scope));
  return construct(type, args, scope, at, { isInferred: creation.diamond, outer, body });
}

interface Options {
  /** Its type arguments are to be inferred. */
  isInferred?: boolean;
  outer?: Value;
  body?: JavaType;
  /** The name and the ordinal of an enum's constant. */
  constant?: [string, number];
}

export function construct(
  written: ClassType,
  args: Argument[],
  scope: Scope,
  at: Place,
  { isInferred, outer, body, constant }: Options = {},
): Argument {
  const { of } = written;
  if (of.isStandIn()) throw new Gap(at, of.getName());
  const isCertain = of.descriptor.origin === 'java' || of.isInterface() || !of.loader.hasSource(of);
  if (!constant && (of.isEnum() || (of.isAbstract() && !body && isCertain))) {
    const kind = of.isEnum() ? 'an enum' : of.isInterface() ? 'an interface' : 'abstract';
    throw new Mistake(
      at,
      `${of.getSimpleName()} is ${kind}, so it cannot be instantiated with new.`,
      of.isEnum() ? 'Use one of its constants.' : 'Instantiate a concrete class that implements or extends it.',
    );
  }
  const open = isInferred ? (of.descriptor.typeParameters ?? []) : [];
  const { constructor, application } = applyConstructor(written, args, scope, at, open);
  const type = open.length > 0 ? { ...written, args: open.map(({ name }) => application.bindings(name)!) } : written;
  return {
    type,
    waiting: application.waiting,
    goTo: (wanted) => flow(type, wanted),
    finish() {
      const given = [...enclosingArgument(constructor, outer, scope, at), ...application.args()];
      const made: ValueOf<'new'> = {
        kind: 'new',
        constructor,
        args: given,
        throws: application.throws(),
        type,
        at,
        constant,
      };
      return body ? anonymous(made, body, scope) : made;
    },
  };
}

function applyConstructor(
  type: ClassType,
  args: Argument[],
  scope: Scope,
  at: Place,
  open: Class['descriptor']['typeParameters'] = [],
): { constructor: ClassConstructor; application: Application } {
  const made = type.of.isInterface() ? OBJECT_TYPE.of : type.of;
  const bindings = withVariables(open, made.loader, bindingsOf(type));
  const candidates = constructorsOf(made).map((member) => ({ member, bindings }));
  const chosen = chooseOrExplain(candidates, args, { type, name: 'new' }, scope, at);
  return { constructor: chosen.member, application: apply(chosen, args, [], at, open) };
}

/** What an inner class's constructor takes before its own parameters. */
function enclosingArgument(
  constructor: ClassConstructor,
  given: Value | undefined,
  scope: Scope,
  at: Place,
  skip: number = 0,
): Value[] {
  const type = constructor.getDeclaringClass();
  if (constructor.descriptor.parameters[0]?.name !== 'this$0' || !constructor.isWrittenInJava) return [];
  if (given) return [{ kind: 'non-null', operand: given, type: given.type, at }];
  const declared = localClass(type.getSimpleName(), scope);
  if (declared?.self.of === type) return [surroundingsOf(declared, scope, at)];
  const wanted = classType(constructor.getParameterTypes()[0]);
  const self = levelsOf(scope, at)
    .slice(skip)
    .find((level) => isSubtype(level.scope.owner.self, wanted))?.self;
  if (self) return [self];
  throw new Mistake(
    at,
    `${type.getSimpleName()} is an inner class, so it needs an instance of ${show(wanted)}, and there is none here.`,
    `Declare ${type.getSimpleName()} static.`,
  );
}

/** Its constructor passes its arguments on to that of its superclass. */
function anonymous(made: ValueOf<'new'>, body: JavaType, scope: Scope): Value {
  const { self, surroundings } = checkLocalClass(body, scope, { supertype: settled(made.type) as ClassType, made });
  const around: Value[] = surroundings ? [surroundingsValue(surroundings.captures, scope, made.at)] : [];
  return { ...made, constructor: self.of.getDeclaredConstructors()[0], args: [...around, ...made.args], type: self };
}

export function surroundingsValue(captures: ValueOf<'surroundings'>['captures'], scope: Scope, at: Place): Value {
  return { kind: 'surroundings', self: levelsOf(scope, at)[0].self, captures, type: OBJECT_TYPE, at };
}

/** `this(…)` or `super(…)`. */
export function checkConstructorCall(
  { which, outer, args: written, at }: StatementOf<'construct'>,
  scope: Scope,
): Action {
  const { self } = scope.owner;
  const isOwn = which === 'this';
  const type = isOwn ? self : asSupertype(self, self.of.getSuperclass()!)!;
  if (type.of.isStandIn()) throw new Gap(at, type.of.getName());
  const args = written.map((each) => prepare(each, scope));
  const { constructor, application } = applyConstructor(type, args, scope, at);
  checkInTurn(application.waiting);
  const hasOuter = isOwn && constructor.descriptor.parameters[0]?.name === 'this$0';
  const around: Value[] = hasOuter
    ? [{ kind: 'outer', of: { kind: 'this', type: self, at }, inner: self.of, type: OBJECT_TYPE, at }]
    : enclosingArgument(constructor, outer && checkValue(outer, scope), scope, at, 1);
  return {
    kind: 'construct',
    constructor,
    args: [...around, ...application.args()],
    isOwn,
    throws: application.throws(),
    at,
  };
}

export function checkNewArray({ type: written, sizes, elements, at }: ExpressionOf<'new-array'>, scope: Scope): Value {
  const type = typeOf(written, scope, at);
  if (elements) return checkElements(elements, type, scope, at);
  return { kind: 'new-array', sizes: sizes.map((each) => assigned(checkValue(each, scope), INT)), type, at };
}

export function checkElements(elements: Expression[], type: StaticType, scope: Scope, at: Place): Value {
  if (type.kind !== 'array')
    throw new Mistake(
      at,
      `Values in braces initialize an array, but ${show(type)} is not an array type.`,
      'Add [] to the type, or use List.of(…).',
    );
  return {
    kind: 'array',
    elements: elements.map((each) => converted(checkAs(each, type.element, scope), type.element)),
    type,
    at,
  };
}
