import { ITERABLE, STRING, THROWABLE } from '../../lang/index.ts';
import type { Block, Expression, Place, Statement, StatementOf, Variable } from '../code.ts';
import { callOn } from './calls.ts';
import { checkLocalClass } from './classes.ts';
import { assigned } from './conversions.ts';
import { checkConstructorCall, surroundingsValue } from './creation.ts';
import { checkAs, checkValue, complete } from './expressions.ts';
import { constantOf } from './folding.ts';
import { Gap, Mistake, withArticle } from './mistakes.ts';
import { checkCondition } from './patterns.ts';
import { canEnd, isLeft } from './reachability.ts';
import { read, temporary, type Scope, type Target } from './scope.ts';
import { asSupertype, commonSupertype, isOpaque } from './subtyping.ts';
import { checkSwitch } from './switches.ts';
import type { Action, Exit, Handler, Local, Value } from './tree.ts';
import { bindingsOf, builtIn, erasure, isClass, OBJECT_TYPE, show, VOID, type StaticType } from './types.ts';
import { unknownType } from './variables.ts';
import { typeOf } from './written-types.ts';

export function checkBlock({ statements, at }: Block, scope: Scope): Action {
  return { kind: 'block', body: checkStatements(statements, scope.child()), at };
}

/** What they declare goes into `scope`. */
export function checkStatements(statements: Statement[], scope: Scope): Action[] {
  return statements.flatMap((statement) =>
    statement.kind === 'variables'
      ? statement.variables.flatMap((each) => declareVariable(each, scope))
      : scope.attempt(() => checkStatement(statement, scope, []), statement),
  );
}

/** The body of an `if` or a loop. */
function checkNested(statement: Statement, scope: Scope): Action {
  const [action] = checkStatements([statement], scope.child());
  return action;
}

/** `labels` are those that stand before it. */
function checkStatement(statement: Statement, scope: Scope, labels: string[]): Action {
  const { at } = statement;
  switch (statement.kind) {
    case 'block':
      return checkBlock(statement, scope);
    case 'empty':
    case 'variables':
      return { kind: 'block', body: [], at };
    case 'expression':
      return { kind: 'evaluate', value: checkValue(statement.expression, scope), at };
    case 'declaration': {
      const { surroundings } = checkLocalClass(statement.type, scope);
      if (!surroundings) return { kind: 'block', body: [], at };
      return {
        kind: 'declare',
        local: surroundings.local,
        value: surroundingsValue(surroundings.captures, scope, at),
        at,
      };
    }
    case 'construct':
      if (scope.frame.kind === 'constructor') return checkConstructorCall(statement, scope);
      throw new Mistake(
        at,
        `Only a constructor can call ${statement.which}(…).`,
        'If this method is meant to be a constructor, remove its return type.',
      );
    case 'if':
      return checkIf(statement, scope);
    case 'while':
    case 'do':
    case 'for':
      return checkLoop(statement, scope, { kind: 'loop', labels });
    case 'for-each':
      return checkForEach(statement, scope, { kind: 'loop', labels });
    case 'switch':
      return checkSwitch(statement, scope, labels);
    case 'labelled': {
      const all = [...labels, statement.label];
      if (['while', 'do', 'for', 'for-each', 'switch', 'labelled'].includes(statement.body.kind))
        return checkStatement(statement.body, scope, all);
      const exit: Exit = { kind: 'block', labels: all };
      return { kind: 'labelled', exit, body: checkNested(statement.body, within(scope, exit)), at };
    }
    case 'break':
    case 'continue':
      return { kind: statement.kind, exit: exitOf(statement, scope), at };
    case 'yield': {
      const exit = scope.exits.find(({ yields }) => yields);
      if (!exit) throw new Mistake(at, 'There is no switch expression here to yield from.', 'Use return or break.');
      return exit.yields!(statement.value, scope);
    }
    case 'return':
      if (!scope.frame.returns || scope.exits.some(({ yields }) => yields))
        throw new Mistake(at, 'A return statement is not allowed here.', 'In a switch expression, use yield.');
      return {
        kind: 'return',
        value: scope.frame.returns(statement.value, at, scope),
        isInConstructor: scope.frame.kind === 'constructor',
        at,
      };
    case 'throw': {
      const value = checkValue(statement.value, scope);
      return { kind: 'throw', value: { ...assigned(value, builtIn(THROWABLE)), type: value.type }, at };
    }
    case 'try':
      return checkTry(statement, scope);
    case 'synchronized': {
      // One thread runs at a time, so there is nothing to lock.
      const lock = checkValue(statement.lock, scope);
      const check: Action = { kind: 'evaluate', value: { kind: 'non-null', operand: lock, type: lock.type, at }, at };
      return { kind: 'block', body: [check, checkBlock(statement.body, scope)], at };
    }
    case 'assert':
      return { kind: 'assert', test: checkCondition(statement.test, scope).value, at };
  }
}

const within = (scope: Scope, exit: Target): Scope => scope.child({ exits: [exit, ...scope.exits] });

/** It is declared whatever is wrong with it, so that its uses are no further mistakes. */
function declareVariable({ name, type: written, value, isFinal, at }: Variable, scope: Scope): Action[] {
  const local: Local = {
    name,
    type: unknownType(),
    at,
    isFinal,
    hasValue: value !== undefined,
    isWritten: written !== undefined,
  };
  const action = scope.attempt(() => {
    scope.declare(local);
    if (written) local.type = typeOf(written, scope, at);
    const given = value && (written ? checkAs(value, local.type, scope) : checkValue(value, scope));
    if (!written && (!given || given.type === VOID || given.type.kind === 'null'))
      throw new Mistake(
        at,
        `var takes its type from the initial value, and ${name} has no value with a type of its own.`,
        'Write the type instead of var.',
      );
    if (!written) local.type = given!.type;
    if (isFinal && given && (local.type.kind === 'primitive' || isClass(local.type, STRING)))
      local.constant = constantOf(given);
    return { kind: 'declare', local, value: given && !written ? assigned(given, given.type) : given, at };
  }, value);
  return [action];
}

/** Where one branch cannot end, what the patterns declared for the other stays in scope. */
function checkIf({ test, whenTrue, whenFalse, at }: StatementOf<'if'>, scope: Scope): Action {
  const condition = checkCondition(test, scope);
  const yes = checkNested(whenTrue, scope.with(condition.whenTrue));
  const no = whenFalse && checkNested(whenFalse, scope.with(condition.whenFalse));
  if (condition.whenFalse.length > 0 && !canEnd(yes)) for (const local of condition.whenFalse) scope.declare(local);
  if (condition.whenTrue.length > 0 && no && !canEnd(no)) for (const local of condition.whenTrue) scope.declare(local);
  return { kind: 'if', test: condition.value, whenTrue: yes, whenFalse: no, at };
}

function checkLoop(loop: StatementOf<'while' | 'do' | 'for'>, scope: Scope, exit: Exit): Action {
  const { at } = loop;
  const inner = scope.child();
  const start = loop.kind === 'for' ? checkStatements(loop.start, inner) : [];
  const condition = loop.test && checkCondition(loop.test, inner);
  const repeated = inner.with(loop.kind === 'do' ? [] : (condition?.whenTrue ?? []));
  const updates = loop.kind === 'for' ? loop.updates.map((each) => checkValue(each, repeated)) : [];
  const body = checkNested(loop.body, within(repeated, exit));
  if (condition?.whenFalse.length && !isLeft(body, exit, 'break'))
    for (const local of condition.whenFalse) scope.declare(local);
  const action: Action = {
    kind: 'loop',
    exit,
    test: condition?.value,
    testsLast: loop.kind === 'do',
    updates,
    body,
    at,
  };
  return start.length > 0 ? { kind: 'block', body: [...start, action], at } : action;
}

function checkForEach(
  { variable, values: written, body, at }: StatementOf<'for-each'>,
  scope: Scope,
  exit: Exit,
): Action {
  const values = checkValue(written, scope);
  const element = temporary(elementTypeOf(values), at);
  const inner = within(scope, exit);
  const type = variable.type ? typeOf(variable.type, scope, at) : element.type;
  const local = inner.declare({ ...temporary(type, variable.at, variable.name), isFinal: variable.isFinal });
  const declared = values.type.kind === 'array' ? undefined : OBJECT_TYPE.of;
  const value = assigned({ ...read(element, written.at), declared }, type);
  return {
    kind: 'for-each',
    exit,
    values: assigned(values, values.type),
    element,
    local,
    value,
    body: checkNested(body, inner),
    at,
  };
}

function elementTypeOf({ type, at }: Value): StaticType {
  if (type.kind === 'array') return type.element;
  const iterable = asSupertype(type, builtIn(ITERABLE).of);
  if (iterable) return bindingsOf(iterable)(iterable.of.descriptor.typeParameters![0].name)!;
  if (isOpaque(type) || erasure(type).getName().startsWith('org.'))
    throw new Gap(at, `A loop over ${withArticle(erasure(type).getName())}`);
  throw new Mistake(
    at,
    `This is ${withArticle(show(type))}, but a for-each loop needs an array or an Iterable.`,
    'Use entrySet() on a map, toCharArray() on a String and toList() on a stream.',
  );
}

function exitOf({ kind, label, at }: StatementOf<'break' | 'continue'>, { exits }: Scope): Exit {
  const isMeant = (exit: Exit): boolean =>
    label ? exit.labels.includes(label) : exit.kind === 'loop' || (kind === 'break' && exit.kind === 'switch');
  const exit = exits.find((each) => isMeant(each) || each.kind === 'value');
  if (exit && exit.kind !== 'value' && (kind === 'break' || exit.kind === 'loop')) return exit;
  throw new Mistake(
    at,
    label ? `No loop around here has the label ${label}.` : `There is no loop here to ${kind}.`,
    'Use return, or yield in a switch expression.',
  );
}

function checkTry(statement: StatementOf<'try'>, scope: Scope): Action {
  const { at, catches } = statement;
  const body = scope.attempt(() => checkResources(statement.resources, statement.body, scope.child(), at));
  const handlers = catches.map(({ types: written, variable, body: block, at: place }): Handler => {
    const types = written.map((each) => typeOf(each, scope, place));
    for (const type of types) assigned(read(temporary(type, place)), builtIn(THROWABLE));
    const inner = scope.child();
    // What a library's exception has in common with another is not known, but for this.
    const common = types.length > 1 && types.some(isOpaque) ? builtIn('java.lang.Exception') : commonSupertype(types);
    const local = inner.declare({ ...temporary(common, variable.at, variable.name), isCaught: true });
    return { at: place, types, local, body: checkBlock(block, inner) };
  });
  return { kind: 'try', body, handlers, finally: statement.finally && checkBlock(statement.finally, scope), at };
}

function checkResources([resource, ...rest]: (Variable | Expression)[], block: Block, scope: Scope, at: Place): Action {
  if (!resource) return checkBlock(block, scope);
  const variable: Variable =
    'kind' in resource ? { name: '_', isFinal: true, value: resource, at: resource.at } : resource;
  const [declaration] = declareVariable(variable, scope);
  if (declaration.kind !== 'declare') return declaration;
  const { local } = declaration;
  assigned(read(local), builtIn('java.lang.AutoCloseable'));
  const close = complete(callOn({ type: local.type, value: read(local) }, 'close', [], scope, local.at));
  return {
    kind: 'block',
    body: [declaration, { kind: 'using', local, close, body: checkResources(rest, block, scope, at), at }],
    at,
  };
}
