// Annotations, and the constant expressions in them and in fields.
import { mapped, NONE } from '../../lang/lists.ts';
import type { Expression, ExpressionOf } from '../code.ts';
import type { Constant, WrittenAnnotation } from '../unit.ts';
import { dottedName, readExpression } from './expressions.ts';
import type { Node } from './tree.ts';
import { nameOf } from './words.ts';

const UNKNOWN: Constant = { kind: 'unknown' };
/** A constant is not packed, and a deeper one could not be sent to the sandbox. */
const MAX_DEPTH = 400;

export function readAnnotation(node: Node): WrittenAnnotation {
  const attributes = mapped(node.optional('arguments')?.parts ?? NONE, (each): [string, Constant] =>
    each.type === 'element_value_pair'
      ? [nameOf(each.get('key')), readElementValue(each.get('value'))]
      : ['value', readElementValue(each)],
  );
  return { name: nameOf(node.get('name')), attributes, source: node.range };
}

export function readElementValue(node: Node): Constant {
  if (node.type.endsWith('annotation')) return { kind: 'annotation', annotation: readAnnotation(node) };
  if (node.type === 'element_value_array_initializer')
    return { kind: 'array', elements: node.parts.map(readElementValue) };
  return constantOf(readExpression(node));
}

export function constantOf(expression: Expression, depth: number = 0): Constant {
  if (depth > MAX_DEPTH) return UNKNOWN;
  const operation = (operator: string, ...operands: Expression[]): Constant => ({
    kind: 'operation',
    operator,
    operands: operands.map((operand) => constantOf(operand, depth + 1)),
  });
  switch (expression.kind) {
    case 'string':
    case 'boolean':
      return { kind: 'literal', value: expression.value };
    case 'char': {
      const literal: Constant = { kind: 'literal', value: String.fromCharCode(expression.value) };
      // As an operand it has to be told from a string.
      return depth === 0 ? literal : { kind: 'cast', type: 'char', operand: literal };
    }
    case 'null':
      return { kind: 'literal', value: null };
    case 'number':
      return numberOf(expression);
    case 'name':
    case 'select': {
      const name = dottedName(expression);
      return name ? { kind: 'name', name } : UNKNOWN;
    }
    case 'class':
      return { kind: 'class', type: expression.type };
    case 'unary':
      return operation(expression.operator, expression.operand);
    case 'binary':
      return operation(expression.operator, expression.left, expression.right);
    case 'conditional':
      return operation('?', expression.test, expression.whenTrue, expression.whenFalse);
    case 'cast': {
      const [{ name, dimensions }] = expression.types;
      const isConstant = dimensions === 0 && /^(boolean|byte|short|char|int|long|float|double|String)$/.test(name);
      return isConstant ? { kind: 'cast', type: name, operand: constantOf(expression.operand, depth + 1) } : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function numberOf({ type, text }: ExpressionOf<'number'>): Constant {
  const isWhole = type === 'int' || type === 'long';
  const value = isWhole && /^0\d+$/.test(text) ? parseInt(text, 8) : Number(text);
  if (!Number.isFinite(value)) return UNKNOWN;
  return { kind: 'cast', type: isWhole ? type : 'double', operand: { kind: 'literal', value } };
}
