import { interned } from '../../lang/interned.ts';
import { appended, mapped, NONE } from '../../lang/lists.ts';
import { gather, pack, type Block, type Packed } from '../code.ts';
import type { Declared, EnumCreation, JavaMethod, JavaType, JavaVariable, WrittenType } from '../unit.ts';
import { constantOf, readAnnotation, readElementValue } from './constants.ts';
import { readArguments, readExpression } from './expressions.ts';
import { classesNamedIn, factsOf } from './facts.ts';
import { SyntaxFault } from './source.ts';
import { readBlock } from './statements.ts';
import type { Node } from './tree.ts';
import { dimensionsOf, readType, readTypeParameters, readTypesIn, withDimensions } from './types.ts';
import { nameOf } from './words.ts';

/** It packs the body of each method that is not itself inside code. */
export type BodyKeeper = (body: Block) => Packed<Block>;

const KINDS: Record<string, JavaType['kind']> = {
  class_declaration: 'class',
  enum_declaration: 'enum',
  record_declaration: 'record',
  interface_declaration: 'interface',
  annotation_type_declaration: 'annotation',
};

/** Code that is packed inside packed code doubles its backslashes at each level. */
const MAX_CLASSES_IN_CODE = 10;

export function isTypeDeclaration(node: Node): boolean {
  return Object.hasOwn(KINDS, node.type);
}

export function readTypeDeclaration(node: Node, keep: BodyKeeper = pack): JavaType {
  const listed = (clause: string): Node | undefined => node.child(clause)?.child('type_list');
  const body = node.get('body');
  const type = emptyClass(declared(node));
  type.kind = KINDS[node.type];
  type.typeParameters = readTypeParameters(node);
  type.superclass = readTypesIn(node.child('superclass'))[0];
  type.interfaces = readTypesIn(listed('super_interfaces') ?? listed('extends_interfaces'));
  type.components = readParameters(node);
  if (node.child('permits')) type.permits = readTypesIn(listed('permits'));
  checkDepth(body);
  if (type.kind !== 'enum') return withMembers(type, body.parts, keep);
  type.creations = body.all('enum_constant').map(readEnumConstant);
  type.constants = type.creations.map(({ name }) => name);
  return withMembers(type, body.child('enum_body_declarations')?.parts ?? [], keep);
}

export function readAnonymousClass(body: Node, at: Node): JavaType {
  checkDepth(body);
  return withMembers(emptyClass({ name: '', source: at.range, modifiers: [], annotations: [] }), body.parts);
}

/** What a file stands for when it has methods outside any class. */
export function readImplicitClass(members: Node[]): JavaType {
  const { source, firstToken } = members[0];
  const name = source.path.replace(/^.*\/|\.java$/g, '');
  const type = emptyClass({ name, source: firstToken.range, modifiers: ['final'], annotations: [] });
  return withMembers({ ...type, isImplicit: true }, members);
}

function checkDepth(body: Node): void {
  let depth = 0;
  for (let around = body.parent; around; around = around.parent)
    if (/^(method|constructor|field|constant)_declaration$|^(enum_constant|static_initializer)$/.test(around.type))
      depth++;
    else if (around.type === 'block' && around.parent?.type === 'class_body') depth++;
  if (depth <= MAX_CLASSES_IN_CODE) return;
  const why = `more than ${MAX_CLASSES_IN_CODE} anonymous or local classes are inside each other`;
  throw new SyntaxFault(body.firstToken, why, 'Make some of them members of a class.');
}

function emptyClass({ name, source, modifiers, annotations }: Declared): JavaType {
  const members = { components: [], constants: [], fields: [], constructors: [], methods: [], types: [] };
  return { name, source, modifiers, annotations, kind: 'class', typeParameters: [], interfaces: [], ...members };
}

function withMembers(type: JavaType, members: readonly Node[], keep: BodyKeeper = pack): JavaType {
  for (const member of members) {
    if (isTypeDeclaration(member)) type.types.push(readTypeDeclaration(member, keep));
    else if (member.optional('declarator'))
      for (const declarator of member.every('declarator')) type.fields.push(readField(member, declarator));
    else if (member.type.endsWith('constructor_declaration')) type.constructors.push(readConstructor(member, type));
    else if (member.type.endsWith('_declaration')) type.methods.push(readMethod(member, keep));
    else {
      const body = pack(readBlock(member.child('block') ?? member));
      (type.initializers ??= []).push({ isStatic: member.type !== 'block', source: member.firstToken.range, body });
    }
  }
  return type;
}

function declared(node: Node, name: Node = node.get('name')): Declared {
  let modifiers: string[] = NONE;
  let written: Node[] = NONE;
  for (const each of node.child('modifiers')?.children ?? NONE) {
    const word = isAnnotation(each) ? undefined : interned(each.text);
    if (!word) written = appended(written, each);
    else if (!modifiers.includes(word)) modifiers = appended(modifiers, word);
    else throw new SyntaxFault(each, `${word} is written twice`, 'Remove one of them.', '');
  }
  // A method may have more annotations after its type parameters.
  if (node.type === 'method_declaration')
    for (const each of node.children) if (isAnnotation(each)) written = appended(written, each);
  return { name: nameOf(name), source: name.range, modifiers, annotations: mapped(written, readAnnotation) };
}

const isAnnotation = ({ type }: Node): boolean => type === 'marker_annotation' || type === 'annotation';

function readEnumConstant(node: Node): EnumCreation {
  const body = node.optional('body');
  return {
    ...declared(node),
    args: pack(readArguments(node)),
    body: body && readAnonymousClass(body, node.get('name')),
  };
}

function readField(node: Node, declarator: Node): JavaVariable {
  const type = withDimensions(readType(node.get('type')), dimensionsOf(declarator));
  const field = variable(declared(node, declarator.get('name')), type);
  const written = declarator.optional('value');
  if (!written && node.type === 'constant_declaration')
    throw new SyntaxFault(
      declarator,
      `${field.name} is a field of an interface, and so needs a value`,
      'Give it a value, or put ( ) after its name if it is meant to be a method.',
    );
  if (node.parent?.parent?.type === 'record_declaration' && !field.modifiers.includes('static'))
    throw new SyntaxFault(
      declarator,
      `a record has no instance fields other than its components, and ${field.name} is not static`,
      "Make it a component in the record's header, or make it static.",
    );
  if (!written) return field;
  const value = readExpression(written);
  return Object.assign(field, {
    initializer: constantOf(value),
    value: pack(value),
    classesNamed: classesNamedIn(gather(value, [])),
  });
}

function variable(
  { name, source, modifiers, annotations }: Declared,
  type: WrittenType,
  isVarArgs?: boolean,
): JavaVariable {
  return { name, source, modifiers, annotations, type, isVarArgs };
}

function readParameters(owner: Node): JavaVariable[] {
  const parameters = owner.optional('parameters')?.parts.filter(({ type }) => type !== 'receiver_parameter') ?? NONE;
  return mapped(parameters, (node, index) => {
    const isVarArgs = node.type === 'spread_parameter';
    if (isVarArgs && index < parameters.length - 1)
      throw new SyntaxFault(
        node,
        'a varargs parameter (...) must be the last parameter',
        'Move it to the end, or make it an array.',
      );
    const declarator = node.child('variable_declarator') ?? node;
    const type = withDimensions(readType(node.get('type')), dimensionsOf(declarator) + Number(isVarArgs));
    return variable(declared(node, declarator.get('name')), type, isVarArgs);
  });
}

function signature(node: Node): JavaMethod {
  const { name, source, modifiers, annotations } = declared(node);
  return {
    name,
    source,
    modifiers,
    annotations,
    typeParameters: readTypeParameters(node),
    parameters: readParameters(node),
    throws: readTypesIn(node.child('throws')),
    hasBody: node.optional('body') !== undefined,
    selfCalls: NONE,
  };
}

function readMethod(node: Node, keep: BodyKeeper): JavaMethod {
  const method = signature(node);
  method.returns = withDimensions(readType(node.get('type')), dimensionsOf(node));
  const value = node.optional('value');
  if (value) method.defaultValue = readElementValue(value);
  if (!method.hasBody) return method;
  const body = readBlock(node.get('body'));
  method.body = keep(body);
  return Object.assign(method, factsOf(node.source.path, body));
}

function readConstructor(node: Node, owner: JavaType): JavaMethod {
  const head = signature(node);
  const isCompact = node.type === 'compact_constructor_declaration';
  if (isCompact && (owner.kind !== 'record' || head.name !== owner.name))
    throw new SyntaxFault(node.get('name'), `${head.name} has no list of parameters`, 'Put ( ) after its name.');
  if (head.name !== owner.name) {
    const fix = `Put void or a type before it${owner.name && `, or call it ${owner.name} if it is a constructor`}.`;
    throw new SyntaxFault(node.get('name'), `the method ${head.name} has no return type`, fix);
  }
  const body = readBlock(node.get('body'));
  head.body = pack(body);
  head.classesNamed = classesNamedIn(gather(body, []));
  return isCompact ? { ...head, isCompact, parameters: owner.components } : head;
}
