import type { Expression, ExpressionOf, Pattern, Variable } from '../code.ts';
import { readAnonymousClass } from './declarations.ts';
import { undisguised } from './disguise.ts';
import { valueOfQuoted } from './literals.ts';
import { SyntaxFault } from './source.ts';
import { readBlock, readSwitch, readVariable } from './statements.ts';
import type { Node } from './tree.ts';
import { dimensionsOf, readType, readTypesIn, withDimensions } from './types.ts';
import { nameOf } from './words.ts';

/** A longer concatenation is grouped, so that nothing which walks it runs out of stack. */
const LONGEST_CHAIN = 64;

export function readExpression(node: Node): Expression {
  const { children } = node;
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', at: node.place, name: nameOf(node) };
    case 'string_literal':
      return { kind: 'string', at: node.place, value: valueOfQuoted(node.written, node) };
    case 'character_literal':
      return { kind: 'char', at: node.place, value: valueOfQuoted(node.written, node).charCodeAt(0) };
    case 'true':
    case 'false':
      return { kind: 'boolean', at: node.place, value: node.type === 'true' };
    case 'null_literal':
      return { kind: 'null', at: node.place };
    case 'this':
    case 'super':
      return { kind: node.type, at: node.place };
    case 'parenthesized_expression':
      return readExpression(children[1]);
    case 'class_literal':
      return { kind: 'class', at: children[2].place, type: readType(children[0]) };
    case 'field_access': {
      const field = node.get('field');
      return field.type === 'this'
        ? { kind: 'this', at: field.place, qualifier: qualifierOf(children[0]) }
        : { kind: 'select', at: field.place, target: readTarget(node), name: nameOf(field) };
    }
    case 'method_invocation':
      return {
        kind: 'call',
        at: node.get('name').place,
        target: node.optional('object') && readTarget(node),
        name: nameOf(node.get('name')),
        typeArguments: readTypesIn(node.child('type_arguments')),
        args: readArguments(node),
      };
    case 'object_creation_expression':
      return readCreation(node);
    case 'array_creation_expression': {
      const sizes = node.all('dimensions_expr').map(({ children }) => readExpression(children[children.length - 2]));
      const type = withDimensions(readType(node.get('type')), sizes.length + dimensionsOf(node));
      const elements = node.optional('value')?.parts.map(readExpression);
      return { kind: 'new-array', at: children[0].place, type, sizes, elements };
    }
    case 'array_initializer':
      return { kind: 'elements', at: children[0].place, elements: node.parts.map(readExpression) };
    case 'array_access':
      return { kind: 'index', at: children[1].place, array: readIn(node, 'array'), index: readIn(node, 'index') };
    case 'unary_expression':
      return {
        kind: 'unary',
        at: children[0].place,
        operator: children[0].type as '+',
        operand: readIn(node, 'operand'),
      };
    case 'update_expression': {
      const isPrefix = !children[0].isNamed;
      const [sign, operand] = isPrefix ? children : [children[1], children[0]];
      return { kind: 'step', at: sign.place, operator: sign.type as '++', isPrefix, operand: readExpression(operand) };
    }
    case 'binary_expression':
      return readChain(node);
    case 'assignment_expression': {
      const operator = children[1].type.slice(0, -1);
      return {
        kind: 'assign',
        at: children[1].place,
        operator,
        target: readIn(node, 'left'),
        value: readIn(node, 'right'),
      };
    }
    case 'ternary_expression': {
      const [test, whenTrue, whenFalse] = node.parts.map(readExpression);
      return { kind: 'conditional', at: children[1].place, test, whenTrue, whenFalse };
    }
    case 'cast_expression':
      if (
        /^[+-]$/.test(node.get('value').firstToken.type) &&
        !/^(integral|floating_point|boolean)_type$/.test(children[1].type)
      )
        throw new SyntaxFault(children[1], 'this could be a cast or a value in parentheses', 'Remove the parentheses.');
      return {
        kind: 'cast',
        at: children[0].place,
        types: node.every('type').map(readType),
        operand: readIn(node, 'value'),
      };
    case 'instanceof_expression': {
      const pattern = readPattern(node.optional('pattern') ?? node);
      return { kind: 'instanceof', at: children[1].place, operand: readIn(node, 'left'), pattern };
    }
    case 'lambda_expression': {
      const body = children[2].type === 'block' ? readBlock(children[2]) : readExpression(children[2]);
      return { kind: 'lambda', at: children[1].place, parameters: readLambdaParameters(children[0]), body };
    }
    case 'method_reference':
      return readReference(node);
    case 'switch_expression':
      return readSwitch(node);
    case 'template_expression':
      throw new SyntaxFault(children[1], 'a dot cannot join a string to what is before it', 'Join strings with +.');
    default:
      return undisguised(node) ?? readNumber(node);
  }
}

export function readIn(owner: Node, role: string): Expression {
  return readExpression(owner.get(role));
}

export function readArguments(owner: Node): Expression[] {
  return owner.child('argument_list')?.parts.map(readExpression) ?? [];
}

function readNumber(node: Node): Expression {
  const written = node.text.replace(/_/g, '');
  const at = node.place;
  if (/^0o|^0x[^p]*\.[^p]*$/i.test(written))
    throw new SyntaxFault(node, `${node.text} is not a valid number literal`, 'Write it in decimal digits.');
  if (node.type.includes('integer')) checkSize(node, written);
  return node.type.includes('floating')
    ? { kind: 'number', at, type: /f$/i.test(written) ? 'float' : 'double', text: written.replace(/[fd]$/i, '') }
    : { kind: 'number', at, type: /l$/i.test(written) ? 'long' : 'int', text: written.replace(/l$/i, '') };
}

function checkSize(node: Node, written: string): void {
  if (written.length < 10) return;
  const [digits, bits] = /l$/i.test(written) ? [written.slice(0, -1), 64n] : [written, 32n];
  const isNegated = node.parent?.type === 'unary_expression' && node.parent.children[0].type === '-';
  const limit = digits.startsWith('0') ? 1n << bits : (1n << (bits - 1n)) + BigInt(isNegated);
  if (BigInt(digits.replace(/^0(?=\d)/, '0o')) < limit) return;
  const [type, fix] = bits === 32n ? ['an int', 'Put L after it, to make it a long.'] : ['a long', 'Use a BigInteger.'];
  throw new SyntaxFault(node, `${node.text.slice(0, 40)} is too large for ${type}`, fix);
}

/** What stands before the dot of a member. */
function readTarget({ children: [object, , next] }: Node): Expression {
  return next.type === 'super'
    ? { kind: 'super', at: next.place, qualifier: qualifierOf(object) }
    : readExpression(object);
}

function qualifierOf(node: Node): ExpressionOf<'class'>['type'] {
  const name = dottedName(readExpression(node));
  if (!name)
    throw new SyntaxFault(
      node,
      'only the name of a class can come before .this or .super',
      'Write the name of the class there.',
    );
  return { name, args: [], dimensions: 0, at: node.place };
}

export function dottedName(expression: Expression): string | undefined {
  if (expression.kind !== 'select') return expression.kind === 'name' ? expression.name : undefined;
  const target = dottedName(expression.target);
  return target && `${target}.${expression.name}`;
}

function readCreation(node: Node): Expression {
  const [first] = node.children;
  const type = node.get('type');
  const body = node.child('class_body');
  return {
    kind: 'new',
    at: (node.child('new') as Node).place,
    type: readType(type),
    diamond: type.child('type_arguments')?.parts.length === 0,
    outer: first.isNamed ? readExpression(first) : undefined,
    args: readArguments(node),
    body: body && readAnonymousClass(body, type),
  };
}

/** `a + b + c` leans left, and is read in a loop. */
function readChain(node: Node): Expression {
  const links: Node[] = [];
  let first = node;
  for (; first.type === 'binary_expression'; first = first.children[0]) links.push(first);
  const lastOtherSign = links.reverse().findLastIndex(({ children }) => children[1].type !== '+');
  let join = (group: Expression): Expression => group;
  let group = readExpression(first);
  let groupStart = 0;
  for (const [index, { children }] of links.entries()) {
    const { place: at, type: operator } = children[1];
    const right = readExpression(children[2]);
    // From a string on, `+` only joins text, so parentheses there change nothing.
    if (index - groupStart >= LONGEST_CHAIN && index > lastOtherSign && right.kind === 'string') {
      const left = join(group);
      join = (rest) => ({ kind: 'binary', at, operator, left, right: rest });
      [group, groupStart] = [right, index];
    } else group = { kind: 'binary', at, operator, left: group, right };
  }
  return join(group);
}

function readLambdaParameters(node: Node): Variable[] {
  if (node.type === 'formal_parameters') return node.parts.map((parameter) => readVariable(parameter));
  const names = node.type === 'identifier' ? [node] : node.parts;
  return names.map((name) => ({ at: name.place, name: nameOf(name), isFinal: false }));
}

function readReference({ children }: Node): Expression {
  const [target, member] = [children[0], children[children.length - 1]];
  return {
    kind: 'reference',
    at: member.place,
    target: readReferenceTarget(target),
    name: member.type === 'new' ? 'new' : nameOf(member),
  };
}

function readReferenceTarget(node: Node): ExpressionOf<'reference'>['target'] {
  const { parts } = node;
  const last = parts.at(-1) ?? node;
  // The grammar has no rule for `Greeter.super::greet`, and takes `super` for a name.
  if (last !== node && last.text === 'super' && /^(field_access|scoped_type_identifier)$/.test(node.type)) {
    const qualifier = node.type === 'field_access' ? qualifierOf(parts[0]) : readType(parts[0]);
    return { kind: 'super', at: last.place, qualifier };
  }
  if (node.type === 'type_identifier') return { kind: 'name', at: node.place, name: nameOf(node) };
  if (node.type === 'scoped_type_identifier') {
    const target = readReferenceTarget(parts[0]);
    if (target.kind !== 'type') return { kind: 'select', at: last.place, target, name: nameOf(last) };
  } else if (!node.type.endsWith('_type')) return readExpression(node);
  return { kind: 'type', at: node.place, type: readType(node) };
}

export function readPattern(node: Node): Pattern {
  if (node.type === 'pattern') return readPattern(node.children[0]);
  const [first, second] = node.parts.filter(({ type, role }) => type !== 'modifiers' && role !== 'left');
  if (first.type === 'underscore_pattern') return { at: first.place, name: '_' };
  const type = readType(first);
  if (node.type === 'record_pattern') return { at: first.place, type, components: second.parts.map(readPattern) };
  return { at: (second ?? first).place, type: type.name === 'var' ? undefined : type, name: second && nameOf(second) };
}
