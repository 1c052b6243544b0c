// The constructors, methods and fields of a class or an interface.
import type * as t from '@babel/types';
import type {
  AnnotationUse,
  ConstructorDescriptor,
  FieldDescriptor,
  MemberDescriptor,
  MethodDescriptor,
  ParameterDescriptor,
  SelfCall,
} from '../lang/descriptors.ts';
import { groupBy } from '../lang/groups.ts';
import { NONE } from '../lang/lists.ts';
import { OBJECT } from '../lang/native-types.ts';
import { ownUses, swallowingIn } from './bodies.ts';
import { Inference } from './inference.ts';
import type { Declaration, Scope } from './outline.ts';
import { decoratorsOf, isClass, isFunction, keyOf, namesIn, rangeOf, walk, writtenType } from './syntax.ts';
import type { Types } from './types.ts';

/** What describing needs to know beyond types. */
export interface Reading {
  types: Types;
  /** Whether a member belongs in the descriptor. */
  includes(member: t.Node): boolean;
  annotations(decorators: t.Decorator[], scope: Scope): AnnotationUse[];
  /** The value of an enum's constant. */
  constant(expression: t.Node, scope: Scope): unknown;
}

type Signature = t.ClassMethod | t.TSDeclareMethod | t.TSMethodSignature | t.TSFunctionType | t.Function;
type Keyed = t.ClassMethod | t.TSDeclareMethod | t.TSMethodSignature | t.ClassProperty | t.TSPropertySignature;

export class Members {
  readonly constructors: ConstructorDescriptor[] = [];
  readonly methods: MethodDescriptor[] = [];
  readonly fields: FieldDescriptor[] = [];
  readonly #inference: Inference;
  readonly #scope: Scope;

  constructor(
    private readonly reading: Reading,
    private readonly owner: Declaration,
    private readonly body: t.Node[],
  ) {
    this.#inference = new Inference(reading.types, owner);
    this.#scope = owner.scope.outline.scopeOf(owner.node) ?? owner.scope;
    const overloads = groupBy(body.filter(isKeyed), (member) =>
      'static' in member && member.static ? `static ${keyOf(member)}` : keyOf(member),
    );
    for (const namesakes of overloads.values()) this.#read(namesakes);
  }

  /** The constants of an interface, which are the properties of the value of its name. */
  addConstants({ properties }: t.ObjectExpression): void {
    for (const property of properties) {
      const name = property.type === 'ObjectProperty' ? keyOf(property) : undefined;
      if (name)
        this.fields.push({ name, type: this.#inference.holder(property, this.#scope), static: true, final: true });
    }
  }

  #read(namesakes: Keyed[]): void {
    const [first] = namesakes;
    if (first.type === 'ClassProperty' || first.type === 'TSPropertySignature') return this.#readProperty(first);
    if (first.kind === 'get' || first.kind === 'set') return this.#readAccessor(namesakes);
    // Where there are overload signatures, the body's own signature is not one of them, but it holds the annotations.
    const body = namesakes.find((each) => each.type === 'ClassMethod');
    const signatures = namesakes.length > 1 ? namesakes.filter((each) => each !== body) : namesakes;
    for (const signature of signatures.filter((each) => this.reading.includes(each)) as (Keyed & Signature)[]) {
      const member = this.#member(signature, body && body !== signature ? [signature, body] : [signature]);
      if (first.kind === 'constructor')
        this.constructors.push(Object.assign(member, { parameters: this.#parameters(signature, body) }));
      else this.#addMethod(member, signature, signature, body);
    }
    for (const parameter of body?.params ?? []) {
      if (parameter.type !== 'TSParameterProperty' || !this.reading.includes(parameter)) continue;
      const target = layersOf(parameter).at(-1)!;
      const [name, source] = [namesIn(target)[0], rangeOf(this.#scope.outline.path, target)];
      const type = this.#inference.holder(parameter, this.#scope);
      this.fields.push(Object.assign({ name, source, type }, modifiersOf(parameter)));
    }
  }

  /** A property that holds a function is called like a method, so it is described as one. */
  #readProperty(node: t.ClassProperty | t.TSPropertySignature): void {
    if (!this.reading.includes(node)) return;
    const member = this.#member(node, [node]);
    const written = writtenType(node);
    if (node.type === 'TSPropertySignature' && written?.type === 'TSFunctionType') {
      this.#addMethod({ ...member, final: undefined }, node, written);
    } else if (node.type === 'ClassProperty' && !written && node.value && isFunction(node.value)) {
      this.#addMethod({ ...member, final: undefined }, node, node.value, node.value);
    } else {
      this.fields.push({
        ...member,
        type: this.#inference.holder(node, this.#scope),
        optional: node.optional || undefined,
      });
    }
  }

  #readAccessor(pair: Keyed[]): void {
    const setter = pair.find((each) => 'kind' in each && each.kind === 'set') as (Keyed & Signature) | undefined;
    if (!this.reading.includes(pair[0])) return;
    const given = setter && this.#parameters(setter)[0]?.type;
    const getter = pair.find((each) => each !== setter);
    const type =
      given && (given.name !== OBJECT || !getter) ? given : this.#inference.result(getter ?? pair[0], this.#scope);
    this.fields.push({ ...this.#member(setter ?? pair[0], pair), type, accessor: true, final: !setter || undefined });
  }

  #addMethod(member: MemberDescriptor, node: Keyed, signature: Signature, body?: t.Function): void {
    const isOptional = node.optional === true && !body;
    const isAbstract = this.owner.kind === 'interface' ? !isOptional : 'abstract' in node && node.abstract === true;
    const isFinal = member.annotations?.some(({ type }) => type === 'beanscope.Final');
    const { path } = this.#scope.outline;
    this.methods.push({
      ...member,
      parameters: this.#parameters(signature, body),
      returns: this.#inference.result(signature, this.#scope),
      typeParameters: this.reading.types.parametersOf(signature, this.#scopeOf(signature)),
      abstract: isAbstract || undefined,
      optional: isOptional || undefined,
      async: body?.async || undefined,
      selfCalls: body && this.#selfCalls(body),
      uses: body && isFinal ? ownUses(path, this.body, body) : undefined,
      swallows: body && swallowingIn(path, body),
    });
  }

  #member(node: Keyed, annotated: t.Node[]): MemberDescriptor {
    const source = rangeOf(this.#scope.outline.path, node.key);
    return Object.assign(
      { name: keyOf(node)!, annotations: this.#annotationsOn(annotated), source },
      modifiersOf(node),
    );
  }

  #annotationsOn(nodes: t.Node[]): AnnotationUse[] | undefined {
    if (!nodes.some(isDecorated)) return undefined;
    return this.reading.annotations(nodes.flatMap(decoratorsOf), this.#scope);
  }

  #parameters(signature: Signature, body?: t.Function): ParameterDescriptor[] {
    const inBody = body && body !== signature ? parametersOf(body) : NONE;
    const scope = this.#scopeOf(signature);
    return parametersOf(signature).map((node, index) => this.#parameter(node, index, scope, inBody[index]));
  }

  /** `inBody` is the same parameter of the body that an overload signature stands for. */
  #parameter(node: t.Node, index: number, scope: Scope, inBody?: t.Node): ParameterDescriptor {
    const inner = node.type === 'TSParameterProperty' ? node.parameter : node;
    const target = inner.type === 'AssignmentPattern' ? inner.left : inner;
    return {
      name: target.type.endsWith('Pattern') ? `arg${index}` : namesIn(target)[0],
      annotations: this.#annotationsOn(inBody ? [...layersOf(node), ...layersOf(inBody)] : layersOf(node)),
      source: rangeOf(scope.outline.path, target),
      type: this.#inference.holder(node, scope),
      optional: inner.type === 'AssignmentPattern' || ('optional' in inner && inner.optional === true) || undefined,
      rest: inner.type === 'RestElement' || undefined,
    };
  }

  #selfCalls({ body }: t.Function): SelfCall[] {
    const calls: SelfCall[] = [];
    walk(body, (node) => {
      if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
        const { object, property, computed } = node.callee;
        const method = object.type === 'ThisExpression' ? keyOf({ key: property, computed }) : undefined;
        const source = rangeOf(this.#scope.outline.path, property);
        if (method) calls.push({ method, argumentCount: node.arguments.length, source });
      }
      // Only an arrow function shares its `this`.
      return !isClass(node) && (!isFunction(node) || node.type === 'ArrowFunctionExpression');
    });
    return calls;
  }

  #scopeOf(signature: t.Node): Scope {
    return this.#scope.outline.scopeOf(signature) ?? this.#scope;
  }
}

const KEYED = new Set(['ClassMethod', 'TSDeclareMethod', 'TSMethodSignature', 'ClassProperty', 'TSPropertySignature']);

function isKeyed(node: t.Node): node is Keyed {
  return KEYED.has(node.type) && keyOf(node as Keyed) !== undefined;
}

function isDecorated(node: t.Node): boolean {
  return decoratorsOf(node).length > 0;
}

function parametersOf(signature: Signature): t.Node[] {
  const all: t.Node[] = 'params' in signature ? signature.params : signature.parameters;
  return all.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
}

/** `private x = 1` is a property around a default around a name, and a decorator may hang on any of them. */
function layersOf(parameter: t.Node): t.Node[] {
  if (parameter.type === 'TSParameterProperty') return [parameter, ...layersOf(parameter.parameter)];
  return parameter.type === 'AssignmentPattern' ? [parameter, parameter.left] : [parameter];
}

function modifiersOf(node: t.Node): Pick<MemberDescriptor, 'visibility' | 'static' | 'final'> {
  const { accessibility, static: isStatic, readonly } = node as t.ClassProperty;
  return {
    visibility: accessibility === 'public' ? undefined : (accessibility ?? undefined),
    static: isStatic || undefined,
    final: readonly || undefined,
  };
}
