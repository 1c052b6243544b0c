// From TypeScript to JavaScript with the same lines. What depends on other files is left to be looked up at run time.
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import { transform, type Transform } from 'sucrase';
import { NONE } from '../lang/lists.ts';
import { constantsOf, declaredNames, type Outline, type Scope } from './outline.ts';
import {
  bare,
  childrenOf,
  isClass,
  isFunction,
  isOnlyTypes,
  pathOf,
  resultsOf,
  textOf,
  typeArgumentsOf,
  typeIn,
  writtenType,
} from './syntax.ts';

/** The name by which emitted code calls its `Hooks`. */
export const HOOKS = '__beanscope';

export interface Hooks {
  /** Takes a class, or the constants of an interface. `declaration` is an index among those of the file. */
  link(declaration: number, value: object): object;
  /** `site` is an index among the file's type sites. */
  nameOf(site: number): string;
  adopt(value: unknown, site: number): unknown;
}

export interface Site<N extends t.Node> {
  node: N;
  scope: Scope;
}

export interface Emitted {
  code: string;
  /** The types that the code needs at run time. */
  typeSites: Site<t.TSType>[];
  /** The names that stand where a class may be meant. */
  valueSites: Site<t.Identifier>[];
}

const NAMESPACE = '__namespace';
/** A class is only marked until Sucrase is done, because the code that links it would be half of a small class's tokens. */
const CLASS_BODY = new RegExp(`/\\*${HOOKS} (\\d+)\\*/\\{`, 'g');

export function emit(outline: Outline, text: string, transforms: Transform[]): Emitted {
  const emitter = new Emitter(outline, withoutDecorators(outline, text));
  emitter.visit(outline.program!, outline.scope);
  const options = { transforms, disableESTransforms: true };
  const { code } = transform(emitter.code.toString(), options);
  // Sucrase keeps the tokens of its last text, which take fifty times the room.
  transform('', options);
  return {
    code: code.replace(CLASS_BODY, `{ static { ${HOOKS}.link($1, this); }`),
    typeSites: emitter.typeSites,
    valueSites: emitter.valueSites,
  };
}

const spacesFor = (text: string): string => text.replace(/./g, ' ');

function withoutDecorators({ decorators }: Outline, text: string): string {
  let [code, done] = ['', 0];
  for (const { start, end } of decorators.toSorted((a, b) => a.start! - b.start!)) {
    code += text.slice(done, start!) + spacesFor(text.slice(start!, end!));
    done = end!;
  }
  return code + text.slice(done);
}

function blank(code: MagicString, start: number, end: number, before: string = ''): void {
  code.update(start, end, before + spacesFor(code.original.slice(start, end)));
}

class Emitter {
  readonly code: MagicString;
  readonly typeSites: Site<t.TSType>[] = [];
  readonly valueSites: Site<t.Identifier>[] = [];
  readonly #indexes: Map<t.Node, number>;

  constructor(
    private readonly outline: Outline,
    text: string,
  ) {
    this.code = new MagicString(text);
    this.#indexes = new Map(outline.declarations.map((each, index) => [constantsOf(each) ?? each.node, index]));
  }

  visit(node: t.Node, around: Scope, parent?: t.Node): void {
    if (isOnlyTypes(node)) return;
    const scope = this.outline.scopeOf(node) ?? around;
    // The module loader follows re-exports by itself, so that they work in a cycle.
    if (node.type === 'ExportAllDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source))
      return blank(this.code, node.start!, node.end!);
    if (node.type === 'TSModuleDeclaration' && parent?.type !== 'TSModuleDeclaration')
      this.#lowerNamespace(node, around, parent);
    if (isClass(node)) this.code.prependRight(node.body.start!, `/*${HOOKS} ${this.#indexes.get(node)}*/`);
    if (node.type === 'ObjectExpression' && this.#indexes.has(node))
      this.#wrap(node, `${HOOKS}.link(${this.#indexes.get(node)}, `, ')');
    if (node.type === 'CallExpression') this.#supplyClassName(node, scope);
    for (const [value, type] of declaredValues(node)) this.#adopt(value, type, scope);
    for (const value of classPositions(node)) {
      if (value.type === 'Identifier' && /^[A-Z]/.test(value.name)) this.valueSites.push({ node: value, scope });
    }
    for (const child of childrenOf(node)) this.visit(child, scope, node);
  }

  #supplyClassName(node: t.CallExpression, scope: Scope): void {
    const [type] = typeArgumentsOf(node);
    const name = pathOf(node.callee)?.at(-1);
    if (!type || !name || node.arguments.length > 0) return;
    const imported = this.outline.scope.names.get(name)?.find((each) => each.kind === 'import');
    if ((imported?.name ?? name) === 'classOf')
      this.code.appendLeft(node.end! - 1, `${HOOKS}.nameOf(${this.#site(type, scope)})`);
  }

  #adopt(expression: t.Node, type: t.TSType, scope: Scope): void {
    const value = bare(expression);
    if (type.type === 'TSArrayType' && value.type === 'ArrayExpression') {
      for (const element of value.elements) if (element) this.#adopt(element, type.elementType, scope);
    } else if (value.type === 'ConditionalExpression') {
      for (const branch of [value.consequent, value.alternate]) this.#adopt(branch, type, scope);
    } else if ((value.type === 'ObjectExpression' || isFunction(value)) && mayBeInterface(type)) {
      this.#wrap(value, `${HOOKS}.adopt(`, `, ${this.#site(type, scope)})`);
    }
  }

  /** Sucrase drops a namespace, so it becomes a function that fills an object. */
  #lowerNamespace(node: t.TSModuleDeclaration, scope: Scope, parent?: t.Node): void {
    if (node.declare) return;
    const name = textOf(node.id);
    let [target, body] = [name, node.body!];
    for (; body.type === 'TSModuleDeclaration'; body = body.body!) target = `(${target}.${textOf(body.id)} ??= {})`;
    const first = scope.names.get(name)?.find(({ kind }) => kind !== 'interface' && kind !== 'alias');
    const isNew = first?.kind === 'namespace' && first.node === node;
    if (!isNew && parent?.type === 'ExportNamedDeclaration' && scope === this.outline.scope) this.#unexport(parent);
    blank(this.code, node.start!, body.start!, `${isNew ? `const ${name} = {}` : ''};((${NAMESPACE}) =>`);
    this.code.prependLeft(body.end!, `)(${target});`);
    for (const statement of body.body) {
      if (statement.type !== 'ExportNamedDeclaration' || !statement.declaration) continue;
      this.#unexport(statement);
      const hasValue = !/^TS(Interface|TypeAlias|Declare)/.test(statement.declaration.type);
      const mayChange = statement.declaration.type === 'VariableDeclaration' && statement.declaration.kind !== 'const';
      for (const member of hasValue ? declaredNames(statement.declaration) : [])
        this.code.appendLeft(statement.end!, mayChange ? liveExport(member) : `;${NAMESPACE}.${member} = ${member};`);
    }
  }

  #unexport(statement: t.Node): void {
    const start = this.code.original.indexOf('export', statement.start!);
    blank(this.code, start, start + 'export'.length);
  }

  #wrap(node: t.Node, before: string, after: string): void {
    this.code.appendRight(node.start!, ` ${before}`).prependLeft(node.end!, after);
  }

  #site(node: t.TSType, scope: Scope): number {
    return this.typeSites.push({ node, scope }) - 1;
  }
}

/** The namespace's property and its variable are one, whichever of them is assigned. */
function liveExport(name: string): string {
  const accessors = `get: () => ${name}, set: (${NAMESPACE}) => { ${name} = ${NAMESPACE}; }`;
  return `;globalThis.Object.defineProperty(${NAMESPACE}, '${name}', { ${accessors}, enumerable: true });`;
}

function pair(value: t.Node | null | undefined, type: t.TSType | undefined): [t.Node, t.TSType][] {
  return value && type ? [[value, type]] : NONE;
}

/** The expressions whose type a node declares. */
function declaredValues(node: t.Node): [t.Node, t.TSType][] {
  switch (node.type) {
    case 'VariableDeclarator':
      return pair(node.init, writtenType(node.id));
    case 'AssignmentPattern':
      return pair(node.right, writtenType(node.left));
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return pair(node.value, writtenType(node));
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return pair(node.expression, node.typeAnnotation);
    default:
      return isFunction(node) && node.returnType
        ? resultsOf(node).flatMap((each) => pair(each, typeIn(node.returnType)))
        : NONE;
  }
}

function mayBeInterface(type: t.TSType): boolean {
  if (type.type === 'TSUnionType') return type.types.some(mayBeInterface);
  return type.type === 'TSTypeReference' && pathOf(type.typeName)?.[0] !== 'const';
}

function classPositions(node: t.Node): t.Node[] {
  if (node.type === 'BinaryExpression' && node.operator === 'instanceof') return [node.right];
  return node.type === 'CallExpression' || node.type === 'NewExpression' ? node.arguments : NONE;
}
