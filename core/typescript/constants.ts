// Constant expressions, which is all that an annotation may hold. Working them out runs none of the user's code.
import type * as t from '@babel/types';
import { didYouMean, isClassLike, nearestName, toClass } from '../lang/index.ts';
import type { AnnotationAttributes, AnnotationValue, Diagnosis } from '../lang/index.ts';
import { enumConstants } from './describe.ts';
import { importFix } from './imports.ts';
import { libraryHas, libraryValue } from './library.ts';
import { isType, isValue, type Meaning } from './names.ts';
import { initializerOf, type Scope } from './outline.ts';
import { bare, isClass, keyOf, pathOf, rangeOf, typeArgumentsOf } from './syntax.ts';
import type { Types } from './types.ts';

export class NotConstant extends Error {
  constructor(
    readonly node: t.Node,
    readonly scope: Scope,
    /** Absent when the cause has been reported elsewhere. */
    readonly diagnosis?: Diagnosis,
  ) {
    super(diagnosis?.message);
  }
}

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

const NUMBER_CONSTANTS = new Set(['MAX_VALUE', 'MIN_VALUE', 'MAX_SAFE_INTEGER', 'MIN_SAFE_INTEGER']);

/** What Java's class files allow, and it keeps a chain of doubling constants from filling the memory. */
const MAX_LENGTH = 65_535;

export class Constants {
  readonly #known = new Map<t.Node, AnnotationValue>();
  readonly #pending = new Set<t.Node>();

  constructor(private readonly types: Types) {}

  /** Throws `NotConstant`. */
  evaluate(expression: t.Node, scope: Scope): AnnotationValue {
    const node = bare(expression);
    if (this.#known.has(node)) return this.#known.get(node)!;
    if (this.#pending.has(node)) throw notConstant(node, scope, 'This constant refers to itself.');
    this.#pending.add(node);
    try {
      const value = this.#compute(node, scope);
      if (JSON.stringify(value).length > MAX_LENGTH)
        throw notConstant(node, scope, `A constant may have at most ${MAX_LENGTH} characters.`);
      this.#known.set(node, value);
      return value;
    } finally {
      this.#pending.delete(node);
    }
  }

  /** Undefined for what is not constant. */
  attempt(expression: t.Node, scope: Scope): AnnotationValue | undefined {
    try {
      return this.evaluate(expression, scope);
    } catch (error) {
      if (error instanceof NotConstant) return undefined;
      throw error;
    }
  }

  /** A lone object holds the attributes. Anything else is the attribute `value`. */
  attributes(args: t.Node[], scope: Scope): AnnotationAttributes {
    const values = this.#elements(args, scope);
    if (values.length === 0) return {};
    return values.length > 1 ? { value: values.flat() } : (attributesIn(values[0]) ?? { value: values[0] });
  }

  /** Whether an expression is the export of `beanscope` that has this name. */
  isLibrary(name: string, node: t.Node, scope: Scope): boolean {
    const meaning = this.meaningOf(node, scope);
    return meaning?.kind === 'library' && meaning.path.join('.') === name;
  }

  meaningOf(node: t.Node, scope: Scope): Meaning | undefined {
    const path = pathOf(node);
    return path && this.types.names.find(path, scope, isValue);
  }

  #compute(node: t.Node, scope: Scope): AnnotationValue {
    const of = (part: t.Node): AnnotationValue => this.evaluate(part, scope);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'TemplateLiteral':
        return node.quasis
          .map(({ value }, index) => (index > 0 ? this.#plain(node.expressions[index - 1], scope) : '') + value.cooked!)
          .join('');
      case 'ArrayExpression':
        return this.#elements(node.elements, scope);
      case 'ObjectExpression':
        return { attributes: Object.fromEntries(node.properties.flatMap((each) => this.#entries(each, scope))) };
      case 'ConditionalExpression':
        return of(of(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression': {
        const left = of(node.left);
        return { '&&': !left, '||': left, '??': left !== null }[node.operator] ? left : of(node.right);
      }
      case 'UnaryExpression': {
        const operand = this.#plain(node.argument, scope);
        const value = { '-': -operand, '+': +operand, '~': ~operand, '!': !operand }[node.operator as string];
        if (value !== undefined) return value;
        break;
      }
      case 'BinaryExpression':
        if (!(node.operator in ARITHMETIC)) break;
        return ARITHMETIC[node.operator](this.#plain(node.left, scope), this.#plain(node.right, scope));
      case 'CallExpression':
        return this.#call(node, scope);
      case 'Identifier':
      case 'MemberExpression':
        return this.#named(node, scope);
    }
    throw notConstant(node, scope);
  }

  /** An operand. `+` joins text just as it adds numbers. */
  #plain(node: t.Node, scope: Scope): number {
    const value = this.evaluate(node, scope);
    if (typeof value === 'object' && value !== null) throw notConstant(node, scope);
    return value as number;
  }

  #elements(nodes: (t.Node | null)[], scope: Scope): AnnotationValue[] {
    return nodes.flatMap((node) =>
      node?.type === 'SpreadElement' ? this.evaluate(node.argument, scope) : [node && this.evaluate(node, scope)],
    );
  }

  #entries(node: t.ObjectExpression['properties'][number], scope: Scope): [string, AnnotationValue][] {
    if (node.type === 'SpreadElement') return Object.entries(attributesIn(this.evaluate(node.argument, scope)) ?? {});
    const name = keyOf(node);
    if (node.type !== 'ObjectProperty' || name === undefined) throw notConstant(node, scope);
    return pathOf(node.value)?.[0] === 'undefined' ? [] : [[name, this.evaluate(node.value, scope)]];
  }

  #call(node: t.CallExpression, scope: Scope): AnnotationValue {
    const [type] = typeArgumentsOf(node);
    if (type && this.isLibrary('classOf', node.callee, scope)) return { class: this.types.of(type, scope).name };
    const callee = this.meaningOf(node.callee, scope);
    if (callee && this.types.naming.annotation(callee)) return { attributes: this.attributes(node.arguments, scope) };
    throw notConstant(node, scope);
  }

  #named(node: t.Identifier | t.MemberExpression, scope: Scope): AnnotationValue {
    const meaning = this.meaningOf(node, scope);
    if (meaning?.kind === 'missing') throw new NotConstant(node, scope);
    if (meaning?.kind === 'library') return this.#fromLibrary(meaning.path, node, scope);
    if (meaning?.kind === 'class' || meaning?.kind === 'enum') return { class: this.types.naming.declared(meaning) };
    if (meaning?.kind === 'variable') {
      const annotation = this.types.naming.annotation(meaning);
      if (annotation) return { class: annotation };
      const initializer = initializerOf(meaning);
      if (!initializer) throw notConstant(node, scope, `${meaning.name} can change, so an annotation cannot hold it.`);
      return this.evaluate(initializer, meaning.scope);
    }
    if (meaning) throw notConstant(node, scope);
    if (node.type === 'MemberExpression') return this.#member(node, scope);
    if (/^(\w*Error|Object|String|Number|Boolean|Date|Array|Set|Map)$/.test(node.name)) {
      return { class: this.types.named(node, [], scope).name };
    }
    if (this.types.names.find([node.name], scope, isType))
      throw new NotConstant(node, scope, interfaceAsValue(node, scope));
    throw new NotConstant(node, scope, unknownName(node.name, scope, this.types));
  }

  #member(node: t.MemberExpression, scope: Scope): AnnotationValue {
    const name = keyOf({ key: node.property, computed: node.computed }) ?? String(this.#plain(node.property, scope));
    const owner = this.meaningOf(node.object, scope);
    if (!owner && pathOf(node.object)?.join() === 'Number' && NUMBER_CONSTANTS.has(name))
      return Number[name as 'MAX_VALUE'];
    if (owner?.kind === 'class') return this.#staticField(owner, name, node, scope);
    const holder =
      owner?.kind === 'enum'
        ? enumConstants(owner.node as t.TSEnumDeclaration, owner.scope, (part, around) => this.attempt(part, around))
        : this.evaluate(node.object, scope);
    const members = (
      owner?.kind === 'enum' || Array.isArray(holder) ? holder : (attributesIn(holder as AnnotationValue) ?? {})
    ) as AnnotationAttributes;
    if (Object.hasOwn(members, name)) return members[name];
    throw noSuchConstant(name, Object.keys(members), node, scope);
  }

  #staticField(owner: Meaning | undefined, name: string, node: t.Node, scope: Scope): AnnotationValue {
    for (const seen = new Set<Meaning>(); owner?.kind === 'class' && isClass(owner.node) && !seen.has(owner);) {
      seen.add(owner);
      const field = owner.node.body.body.find(
        (each) => each.type === 'ClassProperty' && each.static && keyOf(each) === name,
      );
      if (field?.type === 'ClassProperty') {
        if (field.readonly && field.value) return this.evaluate(field.value, owner.scope);
        throw notConstant(node, scope, `${name} is not readonly, so an annotation cannot hold it.`);
      }
      if (name === 'name') return owner.name;
      owner = owner.node.superClass ? this.meaningOf(owner.node.superClass, owner.scope) : undefined;
    }
    if (owner?.kind === 'library') return this.#fromLibrary([...owner.path, name], node, scope);
    throw noSuchConstant(name, [], node, scope);
  }

  #fromLibrary(path: string[], node: t.Node, scope: Scope): AnnotationValue {
    const value = libraryValue(path);
    if (['string', 'number', 'boolean'].includes(typeof value)) return value as AnnotationValue;
    if (isClassLike(value)) return { class: toClass(value).getName() };
    if (value !== undefined) throw notConstant(node, scope);
    if (!libraryHas(path[0])) throw new NotConstant(node, scope);
    if (path.length === 1) throw new NotConstant(node, scope, interfaceAsValue(node, scope));
    throw noSuchConstant(path.at(-1)!, Object.keys(libraryValue(path.slice(0, -1)) ?? {}), node, scope);
  }
}

function attributesIn(value: AnnotationValue): AnnotationAttributes | undefined {
  return typeof value === 'object' && value !== null && 'attributes' in value ? value.attributes : undefined;
}

function notConstant(node: t.Node, scope: Scope, message?: string): NotConstant {
  if (node.type === 'AssignmentExpression') {
    return new NotConstant(node, scope, {
      code: 'java-in-typescript',
      message: "This is Java's way to give an annotation's attribute.",
      fix: { title: `Put the attributes in an object: { ${pathOf(node.left)?.join('.') ?? 'name'}: … }.` },
    });
  }
  return new NotConstant(node, scope, {
    code: 'not-a-constant',
    message: message ?? 'An annotation holds only constants, and this is not one.',
    fix: { title: 'Use a literal, a const, a static readonly field, an enum constant or a class.' },
  });
}

function noSuchConstant(name: string, known: string[], node: t.Node, scope: Scope): NotConstant {
  const nearest = nearestName(name, known);
  const message = `There is no constant ${pathOf(node)?.join('.') ?? name}.`;
  const fix = name === 'class' ? { title: 'Leave out .class.' } : nearest ? didYouMean(nearest) : undefined;
  return new NotConstant(node, scope, {
    code: 'unknown-name',
    message,
    subject: name,
    fix,
  });
}

export function unknownName(name: string, { outline }: Scope, { names }: Types): Diagnosis {
  const nearest = nearestName(name, outline.scope.names.keys());
  return {
    code: 'unknown-name',
    message: `${name} is neither declared nor imported in this file.`,
    subject: name,
    fix: importFix(name, outline, names) ?? (nearest ? didYouMean(nearest) : undefined),
  };
}

export function interfaceAsValue(node: t.Node, { outline }: Scope): Diagnosis {
  const name = pathOf(node)!.join('.');
  const text = `classOf<${name}>()`;
  return {
    code: 'interface-as-value',
    message: `${name} is only a type, so it has no value to pass.`,
    subject: name,
    fix: { title: `Write ${text}.`, edits: [{ range: rangeOf(outline.path, node), text }] },
  };
}
