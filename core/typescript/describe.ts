// From a declaration to its descriptor. The build uses this for the container's own classes too.
import type * as t from '@babel/types';
import type { ClassDescriptor, ClassOrigin, Made, TypeRef } from '../lang/descriptors.ts';
import { unqualified } from '../lang/names.ts';
import { OBJECT } from '../lang/native-types.ts';
import { madeIn, ownUses } from './bodies.ts';
import { Members, type Reading } from './members.ts';
import { isType } from './names.ts';
import { constantsOf, type Declaration, type Scope } from './outline.ts';
import { decoratorsOf, isClass, pathOf, rangeOf, textOf, typeArgumentsOf } from './syntax.ts';
import { THROWABLE, type Types } from './types.ts';

/** A class or an interface may be declared in parts, and the first class among them speaks for all. */
export function partsOf(declaration: Declaration): Declaration[] {
  const namesakes = declaration.scope.names.get(declaration.name) ?? [declaration];
  if (namesakes.length === 1 && namesakes[0] === declaration) return [declaration];
  return [
    ...namesakes.filter((each) => each.kind === 'class'),
    ...namesakes.filter((each) => each.kind === 'interface' || each.kind === 'enum'),
  ] as Declaration[];
}

export function describe(declaration: Declaration, origin: ClassOrigin, reading: Reading): ClassDescriptor {
  const { kind, node, scope, name, doc } = declaration;
  const { types } = reading;
  const inside = scope.outline.scopeOf(node) ?? scope;
  const parts = partsOf(declaration).map((part) => part.node);
  const members = new Members(reading, declaration, parts.flatMap(bodyOf));
  const constants = constantsOf(declaration);
  if (constants) members.addConstants(constants);
  const code = origin === 'typescript' && isClass(node) ? node.body.body : [];
  return {
    name: types.naming.declared(declaration),
    kind,
    origin,
    source: rangeOf(scope.outline.path, node.id ?? (isClass(node) ? node.body : node)),
    summary: firstSentence(doc),
    annotations: reading.annotations(decoratorsOf(node), scope),
    abstract: ('abstract' in node && node.abstract) || undefined,
    local: scope.local || name === '' || undefined,
    typeParameters: types.parametersOf(node, inside),
    superclass: isClass(node) ? superclassOf(node, inside, types) : undefined,
    interfaces: parts
      .flatMap(interfacesOf)
      .map((each) => types.of(each, inside))
      .filter((each) => each.name !== OBJECT),
    constructors: members.constructors,
    methods: members.methods,
    fields: members.fields,
    uses: ownUses(scope.outline.path, code),
    makes: madeBy(code, inside, types),
    constants: node.type === 'TSEnumDeclaration' ? enumConstants(node, scope, reading.constant) : undefined,
  };
}

export function madeBy(code: t.Node[], scope: Scope, types: Types): Made[] {
  return madeIn(scope.outline.path, code, (path) => {
    const meaning = types.names.find(path, scope, isType);
    return meaning?.kind === 'class' ? types.meant(meaning, []).name : undefined;
  });
}

export function enumConstants(
  node: t.TSEnumDeclaration,
  scope: Scope,
  evaluate: Reading['constant'],
): Record<string, string | number> {
  const constants: Record<string, string | number> = {};
  let next = 0;
  for (const { id, initializer } of node.members) {
    const sibling = initializer && pathOf(initializer)?.at(-1);
    const given =
      sibling && Object.hasOwn(constants, sibling) ? constants[sibling] : initializer && evaluate(initializer, scope);
    const value = typeof given === 'string' || typeof given === 'number' ? given : next;
    constants[textOf(id)] = value;
    if (typeof value === 'number') next = value + 1;
  }
  return constants;
}

/** Leaves out what is undefined or an empty list, which the descriptors' types make optional. */
export function compact<T>(value: T): T {
  if (Array.isArray(value)) return value.map(compact) as T;
  if (typeof value !== 'object' || value === null) return value;
  const kept: Record<string, unknown> = {};
  for (const key in value) {
    const each: unknown = value[key];
    if (each && (key === 'source' || key === 'attributes' || key === 'defaults')) kept[key] = each;
    else if (Array.isArray(each) ? each.length > 0 || key === 'parameters' : each !== undefined)
      kept[key] = compact(each);
  }
  return kept as T;
}

function bodyOf(node: Declaration['node']): t.Node[] {
  if (node.type === 'TSEnumDeclaration') return [];
  return node.type === 'TSTypeAliasDeclaration' ? (node.typeAnnotation as t.TSTypeLiteral).members : node.body.body;
}

function interfacesOf(node: Declaration['node']): t.TSType[] {
  if (isClass(node)) return (node.implements ?? []) as t.TSType[];
  return node.type === 'TSInterfaceDeclaration' ? (node.extends ?? []) : [];
}

function superclassOf({ superClass, superTypeParameters }: t.Class, scope: Scope, types: Types): TypeRef | undefined {
  const path = superClass && pathOf(superClass);
  if (!path) return undefined;
  const isJavaScriptError = /^\w*Error$/.test(path[0]) && !types.names.find(path, scope, isType);
  // JavaScript's own errors are unchecked, all but the one that Throwable itself extends.
  if (isJavaScriptError)
    return scope.owners.at(-1) === unqualified(THROWABLE) ? undefined : { name: 'java.lang.RuntimeException' };
  const args = typeArgumentsOf({ typeParameters: superTypeParameters } as t.Node);
  const type = types.named(superClass, args, scope);
  return type.name === OBJECT ? undefined : type;
}

function firstSentence(doc: string | undefined): string | undefined {
  const text = doc?.split(/(?:^| )@(?:java|internal|param|returns|throws|see|deprecated)\b/)[0];
  return text?.split(/(?<=\.) (?=[A-Z`])/)[0].trim() || undefined;
}
