import { ClassLoader, FUNCTION, OBJECT, soleAbstractMethod, type Class } from '../../lang/index.ts';
import type { Block, Expression, ExpressionOf, Place, Statement } from '../code.ts';
import { converted } from './conversions.ts';
import { checkAs, checkValue, type Argument } from './expressions.ts';
import { equate, isInformed, likely, settled } from './inference.ts';
import { isPrecise } from './members.ts';
import { Gap, Mistake, withArticle } from './mistakes.ts';
import { read, temporary, type Frame, type Scope } from './scope.ts';
import { checkBlock } from './statements.ts';
import { asSupertype, isOpaque } from './subtyping.ts';
import type { Action, Code, Local, Value } from './tree.ts';
import {
  bindingsOf,
  boxed,
  erasure,
  followed,
  fromRef,
  fromScript,
  isClass,
  OBJECT_TYPE,
  show,
  VOID,
  withVariables,
  type StaticType,
} from './types.ts';
import { hasGap } from './walk.ts';
import { typeOf } from './written-types.ts';

/** The one method of a functional interface. */
export interface Shape {
  implemented: Class;
  parameters: StaticType[];
  /** Absent where TypeScript takes any function. */
  returns?: StaticType;
  throws?: StaticType[];
}

/** `count` is how many parameters a function of TypeScript's, which has no signature, is taken to have. */
export function shapeOf(given: StaticType, isCoarse: boolean, count: number): Shape | undefined {
  const known = likely(given);
  const type = known.kind === 'hole' ? known.upper.map(followed).find(({ kind }) => kind === 'class') : known;
  if (type?.kind === 'intersection') return type.parts.map((part) => shapeOf(part, false, count)).find(Boolean);
  if (type?.kind !== 'class') return undefined;
  if (isCoarse && type.args.length === 0 && (isClass(type, FUNCTION) || isClass(type, OBJECT)))
    return {
      implemented: ClassLoader.builtIn.resolve(FUNCTION),
      parameters: Array<StaticType>(count).fill(OBJECT_TYPE),
    };
  const method = soleAbstractMethod(type.of);
  if (!method) return undefined;
  const args = type.args
    .map(followed)
    .map((each) => (each.kind === 'wildcard' ? (each.lower ?? each.upper ?? each) : each));
  const { loader, descriptor } = method;
  const owner = asSupertype({ ...type, args }, method.getDeclaringClass())!;
  const bindings = withVariables(descriptor.typeParameters, loader, bindingsOf(owner));
  const typeAt = (ref: typeof descriptor.returns): StaticType =>
    isPrecise(method) ? fromRef(ref, loader, bindings) : fromScript(fromRef(ref, loader, bindings));
  const isCertain =
    isPrecise(method) && (descriptor.throws ?? []).every((name) => name.includes('.') || !!loader.find(name));
  return {
    implemented: type.of,
    parameters: descriptor.parameters.map((each) => typeAt(each.type)),
    returns: typeAt(descriptor.returns),
    throws: isCertain ? (descriptor.throws ?? []).map((name) => fromRef({ name }, loader, bindings)) : undefined,
  };
}

/** What lambdas and method references have in common. */
export interface Functional {
  at: Place;
  /** Absent for a method reference. */
  count?: number;
  fits(shape: Shape): boolean;
  /** Tells inference what is known of the parameters before their types are. */
  hint(shape: Shape): void;
  check(shape: Shape, parameters: StaticType[]): Value;
  result(parameters: StaticType[]): StaticType | undefined;
}

export function prepareFunction(functional: Functional, scope: Scope): Argument {
  const { at, count = 0 } = functional;
  let target: [wanted: StaticType, isCoarse: boolean] | undefined;
  let value: Value | undefined;
  const shape = (): Shape | undefined => target && shapeOf(...target, count);
  const check = (): void => {
    const found = shape() ?? (target && shapeOf(settled(target[0]), target[1], count));
    if (target && isOpaque(target[0]) && !found) throw new Gap(at, erasure(target[0]).getName());
    if (!found) {
      const message = target
        ? `A lambda cannot be ${withArticle(show(target[0]))}, which is not a functional interface (one with a single abstract method).`
        : 'Nothing here tells which interface this lambda implements.';
      throw new Mistake(at, message, 'Give it a functional interface as its type, such as Runnable or Function.');
    }
    if (functional.count !== undefined && count !== found.parameters.length)
      throw new Mistake(
        at,
        `A lambda for ${found.implemented.getSimpleName()} takes ${found.parameters.length} parameters, but this one has ${count}.`,
        'Give the lambda one parameter for each parameter of the interface’s method.',
      );
    functional.hint(found);
    value = { ...functional.check(found, found.parameters.map(settled)), type: target![0] };
  };
  return {
    at,
    waiting: [{ isReady: () => shape()?.parameters.every(isInformed) ?? false, check }],
    goTo(wanted, isCoarse = false) {
      target = [wanted, isCoarse];
    },
    finish: () => value!,
    fitsAsFunction(wanted, isCoarse) {
      const found = shapeOf(wanted, isCoarse, count);
      return found ? !found.returns || functional.fits(found) : wanted.kind === 'variable' || isOpaque(wanted);
    },
    resultFor: (wanted) =>
      scope.compilation.quietly(() => functional.result(shapeOf(wanted, false, count)?.parameters ?? [])),
  };
}

export function prepareLambda({ parameters, body, at }: ExpressionOf<'lambda'>, scope: Scope): Argument {
  const written = parameters.map(({ type }) => type && typeOf(type, scope, at));
  const enter = (types: StaticType[], frame: Frame): [Scope, Local[]] => {
    const inner = scope.child({ frame, exits: [] });
    const locals = parameters.map(({ name, isFinal, at: place }, index) =>
      inner.declare({ ...temporary(written[index] ?? types[index] ?? OBJECT_TYPE, place, name), isFinal }),
    );
    return [inner, locals];
  };
  return prepareFunction(
    {
      at,
      count: parameters.length,
      fits: ({ parameters: wanted, returns }) => wanted.length === parameters.length && mayGive(body, returns !== VOID),
      hint: (shape) => written.forEach((type, index) => type && equate(type, shape.parameters[index])),
      result(types) {
        if (body.kind === 'block') return mayGive(body, false) ? VOID : undefined;
        return checkValue(body, enter(types, { kind: 'lambda' })[0]).type;
      },
      check(shape, types) {
        const { returns } = shape;
        const give = (expression: Expression, inner: Scope): Value =>
          returns ? checkAs(expression, returns, inner) : asObject(checkValue(expression, inner));
        const [inner, locals] = enter(types, {
          kind: 'lambda',
          returns(value, place, within) {
            if (!returns || !value === (returns === VOID)) return value && give(value, within);
            throw wrongReturn(returns, place);
          },
        });
        if (body.kind !== 'block' && returns === VOID && !mayGive(body, false)) throw wrongReturn(VOID, body.at);
        const actions: Action[] =
          body.kind === 'block'
            ? [checkBlock(body, inner)]
            : [
                returns === VOID
                  ? { kind: 'evaluate', value: checkValue(body, inner), at: body.at }
                  : { kind: 'return', value: give(body, inner), at: body.at },
              ];
        // What it gives may have been lost with a statement that could not be checked.
        if (returns && !isInformed(returns) && hasGap(actions)) throw new Gap(at, 'The result of this lambda');
        return lambdaOf(shape, locals, actions, body.kind === 'block' ? body.end : at, at);
      },
    },
    scope,
  );
}

export function asObject(value: Value): Value {
  return value.type === VOID ? value : converted(value, boxed(value.type));
}

/** A parameter that is declared as a type variable may be given anything, so it is cast first. */
export function lambdaOf(
  shape: Shape,
  parameters: Local[],
  body: Action[],
  end: Place,
  at: Place,
): Value & { kind: 'lambda' } {
  const declared = soleAbstractMethod(shape.implemented)?.getParameters() ?? [];
  const casts = parameters.flatMap((local, index): Action[] => {
    const isGeneric = !shape.returns || declared[index]?.descriptor.type.variable;
    const value = isGeneric && converted({ ...read(local), declared: OBJECT_TYPE.of }, local.type);
    return value && value.kind !== 'local' ? [{ kind: 'declare', local, value, isAgain: true, at }] : [];
  });
  const code: Code = {
    parameters,
    body: [...casts, ...body],
    end,
    returns: shape.returns ?? VOID,
    throws: shape.throws,
  };
  return { kind: 'lambda', implemented: shape.implemented, code, type: OBJECT_TYPE, at };
}

export function wrongReturn(returns: StaticType, at: Place): Mistake {
  return returns === VOID
    ? new Mistake(
        at,
        'This returns a value, but the method or lambda is void.',
        'Remove the value, or declare a return type.',
      )
    : new Mistake(
        at,
        `This must return ${withArticle(show(returns))}, but it returns nothing.`,
        'Add the value after return.',
      );
}

/** Whether by its form alone a body can be one that gives a value, or one that gives none. */
function mayGive(body: Expression | Block, hasValue: boolean): boolean {
  if (body.kind !== 'block') return hasValue || ['call', 'new', 'assign', 'step'].includes(body.kind);
  const returns = returnsIn(body);
  if (returns.length > 0) return returns.includes(hasValue);
  const last = body.statements.at(-1);
  return !hasValue || (last !== undefined && !['expression', 'variables', 'for-each'].includes(last.kind));
}

/** For each `return` of its own, whether it has a value. */
function returnsIn(statement: Statement | undefined): boolean[] {
  if (!statement) return [];
  switch (statement.kind) {
    case 'return':
      return [statement.value !== undefined];
    case 'block':
      return statement.statements.flatMap(returnsIn);
    case 'if':
      return [statement.whenTrue, statement.whenFalse].flatMap(returnsIn);
    case 'switch':
      return statement.cases.flatMap(({ body }) => body.flatMap(returnsIn));
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally].flatMap(returnsIn);
    default:
      return 'body' in statement ? returnsIn(statement.body) : [];
  }
}
