import type { Block, Case, Catch, Expression, Statement, Switch, Variable } from '../code.ts';
import { isTypeDeclaration, readTypeDeclaration } from './declarations.ts';
import { readArguments, readExpression, readIn, readPattern } from './expressions.ts';
import { isVal, withCleanups } from './lombok.ts';
import { SyntaxFault } from './source.ts';
import type { Node } from './tree.ts';
import { dimensionsOf, readType, withDimensions } from './types.ts';
import { nameOf } from './words.ts';

const DOES_SOMETHING = /^(assignment_expression|update_expression|method_invocation|object_creation_expression)$/;

export function readBlock({ children }: Node): Block {
  const inside = children.slice(1, -1);
  const statements = withCleanups(inside.map(readStatement), inside);
  return { kind: 'block', at: children[0].place, statements, end: children[children.length - 1].place };
}

function readStatement(node: Node): Statement {
  const { parts } = node;
  const at = node.firstToken.place;
  switch (node.type) {
    case ';':
      return { kind: 'empty', at };
    case 'block':
      return readBlock(node);
    case 'switch_expression':
      return readSwitch(node);
    case 'expression_statement':
      return parts[0].type === 'switch_expression'
        ? readSwitch(parts[0])
        : { kind: 'expression', at, expression: readAction(parts[0]) };
    case 'local_variable_declaration':
      return { kind: 'variables', at, variables: node.every('declarator').map((each) => readVariable(node, each)) };
    case 'explicit_constructor_invocation': {
      const outer = node.optional('object');
      const { type, place } = node.get('constructor');
      const args = readArguments(node);
      return { kind: 'construct', at: place, which: type as 'this', outer: outer && readExpression(outer), args };
    }
    case 'if_statement': {
      const otherwise = node.optional('alternative');
      const whenTrue = readBody(node.get('consequence'));
      return { kind: 'if', at, test: readIn(node, 'condition'), whenTrue, whenFalse: otherwise && readBody(otherwise) };
    }
    case 'while_statement':
      return { kind: 'while', at, test: readIn(node, 'condition'), body: readBody(node.get('body')) };
    case 'do_statement':
      return { kind: 'do', at, body: readBody(node.children[1]), test: readIn(node, 'condition') };
    case 'for_statement':
      return {
        kind: 'for',
        at,
        start: parts.filter(({ role }) => role === 'init').map(readLoopStart),
        test: node.optional('condition') && readIn(node, 'condition'),
        updates: node.every('update').map(readAction),
        body: readBody(node.get('body')),
      };
    case 'enhanced_for_statement': {
      const variable = { ...readVariable(node), value: undefined };
      const values = readIn(node, 'value');
      return { kind: 'for-each', at, variable, values, body: readBody(node.get('body')) };
    }
    case 'labeled_statement':
      return { kind: 'labelled', at, label: nameOf(parts[0]), body: readBody(node.children[2]) };
    case 'break_statement':
    case 'continue_statement':
      return { kind: node.children[0].type as 'break', at, label: parts[0] && nameOf(parts[0]) };
    case 'return_statement':
      return { kind: 'return', at, value: parts[0] && readExpression(parts[0]) };
    case 'yield_statement':
    case 'throw_statement':
      return { kind: node.children[0].type as 'yield', at, value: readExpression(parts[0]) };
    case 'try_statement':
    case 'try_with_resources_statement':
      return readTry(node);
    case 'synchronized_statement':
      return { kind: 'synchronized', at, lock: readExpression(parts[0]), body: readBlock(parts[1]) };
    case 'assert_statement':
      return { kind: 'assert', at, test: readExpression(parts[0]), message: parts[1] && readExpression(parts[1]) };
    default:
      if (isTypeDeclaration(node)) return { kind: 'declaration', at, type: readTypeDeclaration(node) };
      throw new SyntaxFault(node.firstToken, 'this belongs before the first class', 'Move it to the top of the file.');
  }
}

/** Of an `if`, a loop or a label. */
function readBody(node: Node): Statement {
  if (node.type.endsWith('_declaration')) {
    const name = (node.optional('declarator') ?? node).optional('name') ?? node;
    throw new SyntaxFault(name, 'a declaration cannot be the whole body of an if or a loop', 'Put { } around it.');
  }
  return readStatement(node);
}

/** An expression that may stand as a statement. */
function readAction(node: Node): Expression {
  const expression = readExpression(node);
  if (DOES_SOMETHING.test(node.type)) return expression;
  const sign = node.type === 'parenthesized_expression' ? undefined : node.children.find(({ isNamed }) => !isNamed);
  const fix =
    sign?.type === '=='
      ? 'To assign a value, write a single =.'
      : 'Assign it to a variable, or call a method with ( ).';
  throw new SyntaxFault(sign ?? node, 'this is a value, and does nothing as a statement', fix);
}

function readLoopStart(node: Node): Statement {
  if (node.type === 'local_variable_declaration') return readStatement(node);
  return { kind: 'expression', at: node.firstToken.place, expression: readAction(node) };
}

/** `owner` has the modifiers and the type, and `declarator` the name and the value. */
export function readVariable(owner: Node, declarator: Node = owner.child('variable_declarator') ?? owner): Variable {
  const name = declarator.get('name');
  const written = owner.optional('type');
  const type = written && withDimensions(readType(written), dimensionsOf(declarator) + owner.all('...').length);
  const value = owner.type === 'enhanced_for_statement' ? undefined : declarator.optional('value');
  const words = owner.child('modifiers')?.parts.filter((each) => !each.type.endsWith('annotation')) ?? [];
  const wrong = words.find(({ text }) => text !== 'final');
  if (wrong) {
    const fix = 'Remove it, or close the method above with } if this is meant as a field.';
    throw new SyntaxFault(wrong, `a variable inside a method cannot be ${wrong.text}`, fix);
  }
  if (type?.name === 'var' && (type.dimensions > 0 || (owner.optional('declarator') ?? declarator) !== declarator))
    throw new SyntaxFault(name, 'var declares one variable, with no [ ]', 'Write the type out.');
  return {
    at: name.place,
    name: nameOf(name),
    type: type?.name === 'var' || (written && isVal(written)) ? undefined : type,
    isFinal: words.length > 0 || (written !== undefined && isVal(written)),
    value: value && readExpression(value),
  };
}

function readTry(node: Node): Statement {
  const last = node.child('finally_clause');
  return {
    kind: 'try',
    at: node.firstToken.place,
    resources: (node.optional('resources')?.parts ?? []).map((resource) =>
      resource.optional('type') ? readVariable(resource) : readExpression(resource.children[0]),
    ),
    body: readBlock(node.get('body')),
    catches: node.all('catch_clause').map(readCatch),
    finally: last && readBlock(last.parts[0]),
  };
}

function readCatch({ parts: [parameter, body], firstToken }: Node): Catch {
  const types = (parameter.child('catch_type') as Node).parts.map(readType);
  return { at: firstToken.place, types, variable: readVariable(parameter), body: readBlock(body) };
}

export function readSwitch(node: Node): Switch {
  const subject = readIn(node, 'condition');
  return { kind: 'switch', at: node.firstToken.place, subject, cases: node.get('body').parts.flatMap(readCases) };
}

/** Labels that share their statements fall through to the last of them. */
function readCases(group: Node): Case[] {
  const isArrow = group.type === 'switch_rule';
  const body = group.children
    .filter(({ type }) => type !== 'switch_label' && type !== ':' && type !== '->')
    .map((each): Statement => {
      if (!isArrow || each.type !== 'expression_statement') return readStatement(each);
      return { kind: 'expression', at: each.firstToken.place, expression: readExpression(each.children[0]) };
    });
  const labels = group.all('switch_label').flatMap(readLabel);
  return labels.map((label, index) => ({
    ...label,
    isArrow,
    body: isArrow || index === labels.length - 1 ? body : [],
  }));
}

/** `case A _, B _` gives one for each pattern. */
function readLabel(label: Node): Omit<Case, 'isArrow' | 'body'>[] {
  const guard = label.child('guard');
  const common = { at: label.firstToken.place, guard: guard && readExpression(guard.parts[0]) };
  const patterns = label.all('pattern');
  if (patterns.length > 0)
    return patterns.map((each) => ({ ...common, constants: [], pattern: readPattern(each), isDefault: false }));
  // The grammar takes the last word of `case null, default` for a name.
  const constants = label.parts.filter((each) => each !== guard && each.text !== 'default').map(readExpression);
  return [{ ...common, constants, isDefault: label.children.some(({ text }) => text === 'default') }];
}
