// Small questions about Babel's syntax tree.
import type * as t from '@babel/types';
import { appended, NONE } from '../lang/lists.ts';
import type { SourceRange } from '../lang/source.ts';

/** Decorators are read as annotations and never run, so no walk enters them. */
const NOT_CODE = new Set(['loc', 'extra', 'decorators', 'leadingComments', 'trailingComments', 'innerComments']);

export function childrenOf(node: t.Node): readonly t.Node[] {
  let children: t.Node[] = NONE;
  if (isLeaf(node)) return children;
  for (const key in node) {
    const value: unknown = node[key as keyof t.Node];
    if (typeof value !== 'object' || value === null || NOT_CODE.has(key)) continue;
    if (isWalked(value)) children = appended(children, value);
    else if (Array.isArray(value)) for (const each of value) if (isWalked(each)) children = appended(children, each);
  }
  return children;
}

/** These are half of a tree's nodes. */
function isLeaf(node: t.Node): boolean {
  const { type } = node;
  if (type === 'Identifier') return !isWalked(node.typeAnnotation);
  return type === 'StringLiteral' || type === 'NumericLiteral' || type === 'ThisExpression';
}

/** A type that is only a name has nothing in it for any walk. */
function isWalked(value: unknown): value is t.Node {
  const node = value as t.Node | null | undefined;
  if (node?.type === 'TSTypeAnnotation')
    return node.typeAnnotation.type !== 'TSTypeReference' || node.typeAnnotation.typeParameters != null;
  return node?.type === 'TSExpressionWithTypeArguments' ? node.typeParameters != null : typeof node?.type === 'string';
}

/** Visits a node and the code that is in it, outermost first. `visit` returns false to stay out of a node. */
export function walk(node: t.Node, visit: (node: t.Node) => boolean | void): void {
  if (!isOnlyTypes(node) && visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit);
}

export function rangeOf(file: string, node: t.Node): SourceRange {
  const { start, end } = node.loc!;
  // The range of a parameter's name takes in its type.
  const stop = node.type === 'Identifier' ? { line: start.line, column: start.column + node.name.length } : end;
  return { file, line: start.line, column: start.column + 1, endLine: stop.line, endColumn: stop.column + 1 };
}

export function textOf(name: t.Identifier | t.StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

/** The name of a member or a property, unless it is computed or starts with `#`. */
export function keyOf({ key, computed }: { key: t.Node; computed?: boolean | null }): string | undefined {
  return key.type === 'StringLiteral' || (key.type === 'Identifier' && !computed) ? textOf(key) : undefined;
}

/** `a.b.c`, as a value or as a type. */
export function pathOf(node: t.Node): string[] | undefined {
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'TSQualifiedName' && node.type !== 'MemberExpression') return undefined;
  const [head, last] =
    node.type === 'TSQualifiedName'
      ? [pathOf(node.left), node.right.name]
      : [pathOf(node.object), keyOf({ key: node.property, computed: node.computed })];
  return head && last !== undefined ? [...head, last] : undefined;
}

/** The expression inside `as`, `satisfies` and `!`. */
export function bare(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** The type written after a variable, a parameter or a field. */
export function writtenType(node: t.Node): t.TSType | undefined {
  return 'typeAnnotation' in node ? typeIn(node.typeAnnotation) : undefined;
}

export function typeIn(annotation: t.Node | null | undefined): t.TSType | undefined {
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

export function typeArgumentsOf(node: t.Node): t.TSType[] {
  const list = (node as t.CallExpression).typeParameters;
  return list?.type === 'TSTypeParameterInstantiation' ? list.params : NONE;
}

export function typeParametersOf(node: t.Node): t.TSTypeParameter[] {
  const list = (node as t.Class).typeParameters;
  return list?.type === 'TSTypeParameterDeclaration' ? list.params : NONE;
}

export function decoratorsOf(node: t.Node): t.Decorator[] {
  return (node as t.Class).decorators ?? NONE;
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export function isFunction(node: t.Node): node is t.Function {
  return FUNCTIONS.has(node.type);
}

/** Such a node holds types, and nothing that runs. */
export function isOnlyTypes({ type }: t.Node): boolean {
  return type === 'TSTypeAnnotation' || type === 'TSExpressionWithTypeArguments' || type === 'TSInterfaceBody';
}

export function isClass(node: t.Node): node is t.Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** The expressions that a function returns. */
export function resultsOf({ body }: t.Function): t.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: t.Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}

/** The names that a pattern binds. */
export function namesIn(pattern: t.Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => namesIn(each.type === 'RestElement' ? each : each.value));
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** The text of the doc comment before a node, on one line. */
export function docOf(node: t.Node): string | undefined {
  const comment = node.leadingComments?.findLast(({ type, value }) => type === 'CommentBlock' && value.startsWith('*'));
  return comment?.value
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}
