// Every switch is checked as a list of tests, whether its labels are constants or patterns.
import { STRING, type Class } from '../../lang/index.ts';
import type { Case, Expression, Pattern, Switch } from '../code.ts';
import { oneOf } from './conditionals.ts';
import { toPrimitive } from './conversions.ts';
import { checkAs, checkValue, constant, prepare, type Argument } from './expressions.ts';
import { constantOf } from './folding.ts';
import { fieldOf } from './members.ts';
import { respelling, Gap, Mistake, withArticle } from './mistakes.ts';
import { both, checkCondition, match } from './patterns.ts';
import { read, temporary, type Scope, type Target } from './scope.ts';
import { checkStatements } from './statements.ts';
import { isOpaque, isSubtype } from './subtyping.ts';
import type { Action, ActionOf, Choice, Local, Value } from './tree.ts';
import { BOOLEAN, classType, erasure, INT, isClass, NULL, numeric, promoted, show } from './types.ts';
import { typeOf } from './written-types.ts';

export function checkSwitch(written: Switch, scope: Scope, labels: string[]): Action {
  const choice = checkChoice(written, scope, { kind: 'switch', labels });
  const isModern = written.cases.some(
    ({ pattern, constants }) => pattern || constants.some(({ kind }) => kind === 'null'),
  );
  if (isModern && !choice.isExhaustive) throw notExhaustive(written, choice);
  return {
    kind: 'switch',
    choice: { ...choice, isExhaustive: isModern || written.cases.some(({ isDefault }) => isDefault) },
    at: written.at,
  };
}

export function prepareSwitch(written: Switch, scope: Scope): Argument {
  const { at } = written;
  const arms: Argument[] = [];
  const yields: ActionOf<'yield'>[] = [];
  const exit: Target = {
    kind: 'value',
    labels: [],
    yields(value, inner) {
      arms.push(prepare(value, inner));
      // Its value is put in when the type of the whole is known.
      return (yields[yields.length] = { kind: 'yield', exit, value: constant(null, NULL, at), at: value.at });
    },
  };
  const choice = checkChoice(written, scope, exit);
  if (!choice.isExhaustive) throw notExhaustive(written, choice);
  if (arms.length === 0) throw new Gap(at, 'A switch that gives no value');
  const build = (values: Value[], type: Value['type']): Value => {
    values.forEach((value, index) => (yields[index].value = value));
    return { kind: 'switch', choice, type, at };
  };
  return oneOf(arms, build, false);
}

function notExhaustive({ at, cases }: Switch, { subject }: Choice): Mistake {
  const named = cases.flatMap(({ constants }) => constants.map((each) => ('name' in each ? each.name : '')));
  const missing = Object.keys(erasure(subject.type).descriptor.constants ?? {}).filter((name) => !named.includes(name));
  const lack =
    missing.length > 0 ? `has no case for ${missing.join(', ')}` : `does not cover every ${show(subject.type)}`;
  return new Mistake(at, `This switch ${lack}.`, 'Add the missing cases, or a default.');
}

function checkChoice({ subject: written, cases, at }: Switch, scope: Scope, exit: Target): Choice {
  const given = checkValue(written, scope);
  const { type } = given;
  if (erasure(type).isStandIn()) throw new Gap(at, erasure(type).getName());
  if (type.kind === 'primitive' && (!numeric(type) || promoted(type) !== INT))
    throw new Mistake(written.at, `A switch cannot select on ${withArticle(show(type))}.`, 'Use if and else.');
  const takesNull =
    type.kind === 'primitive' || cases.some(({ constants }) => constants.some(({ kind }) => kind === 'null'));
  const subject = temporary(type, at);
  const shared = scope.child({ exits: [exit, ...scope.exits] });
  const seen = new Set<unknown>();
  const branches = cases.map((each) => {
    const declared: Local[] = [];
    const tests = each.constants.map((label) => checkLabel(label, read(subject), scope, seen));
    if (each.pattern) tests.push(match(each.pattern, read(subject), shared, declared, false));
    let test =
      tests.length > 0 ? tests.reduce((left, right) => ({ ...both(left, right), operator: '||' }) as Value) : undefined;
    if (each.guard && test) {
      const guard = checkCondition(each.guard, shared.with(declared));
      declared.push(...guard.whenTrue);
      test = both(test, guard.value);
    }
    const inner = each.isArrow || declared.length > 0 ? shared.with(declared) : shared;
    return { test, isDefault: each.isDefault, body: checkBranch(each, inner, exit) };
  });
  const value: Value = takesNull ? given : { kind: 'non-null', operand: given, type, at };
  const patterns = cases.flatMap(({ pattern, guard }) => (pattern && !guard ? pattern : []));
  const isExhaustive =
    cases.some(({ isDefault }) => isDefault) || isOpaque(type) || covers(erasure(type), patterns, seen, scope);
  return { exit, subject, value, branches, isExhaustive };
}

function checkBranch({ body, isArrow, at }: Case, scope: Scope, exit: Target): Action[] {
  const [only] = body;
  if (!isArrow) return checkStatements(body, scope);
  if (!exit.yields) return [...checkStatements(body, scope), { kind: 'break', exit, at, isImplied: true }];
  return only.kind === 'expression' ? [exit.yields(only.expression, scope)] : checkStatements(body, scope);
}

function checkLabel(label: Expression, subject: Value, scope: Scope, seen: Set<unknown>): Value {
  const { at } = label;
  const { type } = subject;
  const equals = (left: Value, right: Value): Value => ({
    kind: 'binary',
    operator: '==',
    left,
    right,
    type: BOOLEAN,
    at,
  });
  const once = (key: unknown): void => {
    if (seen.has(key)) throw new Mistake(at, 'An earlier case has this label already.', 'Remove one of the two.');
    seen.add(key);
  };
  if (label.kind === 'null') return equals(subject, constant(null, NULL, at));
  const of = erasure(type);
  if (of.isEnum() && (label.kind === 'name' || label.kind === 'select')) {
    const names = Object.keys(of.descriptor.constants ?? {});
    const found = fieldOf(type, label.name);
    scope.note(at, found ? { kind: 'member', ...found } : { kind: 'sought', among: type, isStatic: true });
    if (!names.includes(label.name) && of.descriptor.origin === 'java')
      throw new Mistake(
        at,
        `${of.getSimpleName()} has no constant ${label.name}.`,
        respelling(label.name, names, 'Check its spelling.'),
      );
    once(label.name);
    return { kind: 'is-constant', operand: subject, name: label.name, type: BOOLEAN, at };
  }
  const inside = numeric(type);
  const value = checkAs(label, inside ?? type, scope);
  if (!inside && !isClass(type, STRING) && value.kind === 'field') {
    once(value.field.getName());
    return equals(subject, value);
  }
  if (constantOf(value) === undefined)
    throw new Mistake(
      at,
      'The label of a case must be a constant.',
      'Use a literal or a final variable, or write an if.',
    );
  once(constantOf(value));
  if (!inside) return equals(subject, value);
  const same = equals(toPrimitive(subject, inside), value);
  return type.kind === 'primitive'
    ? same
    : both({ ...equals(subject, constant(null, NULL, at)), operator: '!=' } as Value, same);
}

/** A record's pattern is taken to cover the record. If it does not, that shows when the switch runs. */
function covers(type: Class, patterns: Pattern[], constants: Set<unknown>, scope: Scope): boolean {
  const isMatched = ({ type: written, at }: Pattern): boolean =>
    !written || isSubtype(classType(type), typeOf(written, scope, at));
  if (patterns.some(isMatched)) return true;
  if (type.isEnum()) return Object.keys(type.descriptor.constants ?? {}).every((name) => constants.has(name));
  const { names } = scope.compilation;
  const declaration = scope.compilation.declarationOf(type);
  if (!declaration?.type.modifiers.includes('sealed') || !type.isAbstract()) return false;
  const permitted = [...names.declarations.values()].filter((each) => names.supertypes(each).includes(declaration));
  return permitted.every(({ name }) => covers(scope.compilation.classNamed(name), patterns, constants, scope));
}
