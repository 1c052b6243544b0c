// From parsed Java files to the class descriptors that TypeScript gives too.
import {
  ENUM,
  LIST,
  RECORD,
  OPTIONAL,
  type AnnotationAttributes,
  type AnnotationUse,
  type ClassDescriptor,
  type ConstructorDescriptor,
  type FieldDescriptor,
  type MemberDescriptor,
  type MethodDescriptor,
  type ParameterDescriptor,
  type SelfCall,
  type TypeParameter,
  type TypeRef,
  type Visibility,
} from '../lang/index.ts';
import type { Constants } from './constants.ts';
import { madeBy } from './made.ts';
import { outwardFrom, type Declaration, type Names } from './names.ts';
import { constructionBy, usesIn } from './own-uses.ts';
import type { Declared, JavaMethod, JavaType, JavaVariable, WrittenType, WrittenTypeParameter } from './unit.ts';

/** A class that `runs` has what only running code can use: the superclass of an enum, and its constants as fields. */
export function describeClass(
  declaration: Declaration,
  names: Names,
  constants: Constants,
  runs: boolean = false,
): ClassDescriptor {
  return new Describer(declaration, names, constants, runs).describe();
}

const VISIBILITIES: Visibility[] = ['public', 'protected', 'private'];

class Describer {
  readonly #type: JavaType;
  readonly #isInterface: boolean;
  readonly #around: Declaration[];
  /** The types with no arguments, each of which is described once. */
  readonly #plain = new Map<string, TypeRef>();

  constructor(
    private readonly scope: Declaration,
    private readonly names: Names,
    private readonly constants: Constants,
    private readonly runs: boolean,
  ) {
    this.#type = scope.type;
    this.#around = outwardFrom(scope);
    this.#isInterface = this.#type.kind === 'interface' || this.#type.kind === 'annotation';
  }

  describe(): ClassDescriptor {
    const type = this.#type;
    const { kind } = type;
    return {
      name: this.scope.name,
      source: type.source,
      annotations: this.#annotations(type),
      kind: kind === 'record' ? 'class' : kind,
      origin: 'java',
      components: kind === 'record' ? type.components.map(({ name }) => name) : undefined,
      abstract: flag(type.modifiers.includes('abstract') && !this.#isInterface),
      final: flag(type.modifiers.includes('final')),
      modifiers: among(type.modifiers, /public|protected|private|static|^sealed/),
      local: flag(this.#isInner() || this.scope.inCode !== undefined),
      typeParameters: this.#typeParameters(type.typeParameters, []),
      superclass: type.superclass ? this.#ref(type.superclass, []) : this.#impliedSuperclass(),
      interfaces: type.interfaces.map((each) => this.#ref(each, [])),
      constructors: this.#isInterface ? undefined : this.#constructors(),
      methods: type.methods.map((method) => this.#method(method)),
      fields: [...this.#constantFields(), ...type.fields.map((field) => this.#field(field))],
      makes: madeBy(type, (written) => this.names.declarations.get(this.names.find(written, this.scope) ?? '')),
      constants: kind === 'enum' ? Object.fromEntries(type.constants.map((name) => [name, name])) : undefined,
      defaults: kind === 'annotation' ? this.#defaults() : undefined,
    };
  }

  /** A static method has no `this`, but a static `@Bean` method may call another. */
  #selfCalls({ selfCalls, modifiers, annotations }: JavaMethod): SelfCall[] | undefined {
    if (selfCalls.length === 0 || (modifiers.includes('static') && annotations.length === 0)) return undefined;
    return selfCalls.flatMap((call) => {
      if (call.argumentCount >= 0) return call;
      const named = this.#type.methods.filter(({ name }) => name === call.method);
      return named.length === 1 ? { ...call, argumentCount: named[0].parameters.length } : [];
    });
  }

  #impliedSuperclass(): TypeRef | undefined {
    if (!this.runs) return undefined;
    if (this.#type.kind === 'enum') return { name: ENUM, args: [{ name: this.scope.name }] };
    return this.#type.kind === 'record' ? { name: RECORD } : undefined;
  }

  #constantFields(): FieldDescriptor[] {
    const creations = this.runs ? (this.#type.creations ?? []) : [];
    return creations.map((each) => ({
      name: each.name,
      source: each.source,
      annotations: this.#annotations(each),
      type: { name: this.scope.name },
      static: true,
      final: true,
    }));
  }

  /** It needs an instance of the class around it. */
  #isInner(): boolean {
    const around = this.scope.outer?.type.kind;
    return (
      around !== undefined &&
      (this.scope.inCode !== undefined || (around !== 'interface' && around !== 'annotation')) &&
      this.#type.kind === 'class' &&
      !this.#type.modifiers.includes('static')
    );
  }

  /** Unlike TypeScript's, a Java class inherits no constructors. */
  #constructors(): ConstructorDescriptor[] {
    const outer =
      this.#isInner() && this.scope.outer ? [{ name: 'this$0', type: { name: this.scope.outer.name } }] : [];
    const written = this.#type.constructors.map((each) =>
      this.#member(each, {
        name: 'constructor',
        typeParameters: this.#typeParameters(each.typeParameters, each.typeParameters),
        throws: this.#thrown(each),
        parameters: [...outer, ...each.parameters.map((parameter) => this.#parameter(parameter, each.typeParameters))],
        ...constructionBy(this.#type, each),
      }),
    );
    return written.length > 0
      ? written
      : [{ name: 'constructor', parameters: outer, source: this.#type.source, ...constructionBy(this.#type) }];
  }

  #method(method: JavaMethod): MethodDescriptor {
    const variables = method.typeParameters;
    const { constructs, swallows } = method;
    return this.#member(method, {
      typeParameters: this.#typeParameters(variables, variables),
      parameters: method.parameters.map((parameter) => this.#parameter(parameter, variables)),
      returns: this.#ref(method.returns as WrittenType, variables),
      throws: this.#thrown(method),
      abstract: flag(!method.hasBody && !method.modifiers.includes('native')),
      optional: flag(method.modifiers.includes('default')),
      selfCalls: this.#selfCalls(method),
      // They matter on a subclass that a proxy is.
      uses:
        method.modifiers.includes('final') && !this.#type.modifiers.includes('final')
          ? usesIn(method, this.#type)
          : undefined,
      swallows,
      constructs: constructs && this.names.type(constructs.name, this.scope),
    });
  }

  #thrown({ throws, typeParameters }: JavaMethod): string[] | undefined {
    return throws.length > 0 ? throws.map((each) => this.#ref(each, typeParameters).name) : undefined;
  }

  #parameter(parameter: JavaVariable, variables: WrittenTypeParameter[]): ParameterDescriptor {
    const { name, source, isVarArgs } = parameter;
    const annotations = this.#annotations(parameter);
    const type = this.#ref(parameter.type, variables);
    return { name, source, annotations, type, optional: mayBeMissing(parameter, type), rest: flag(isVarArgs) };
  }

  #field(field: JavaVariable): FieldDescriptor {
    const type = this.#ref(field.type, []);
    const described: FieldDescriptor = this.#member(field, { type, optional: mayBeMissing(field, type) });
    if (this.#isInterface) described.static = described.final = true;
    const value = described.static && described.final ? this.constants.field(field, this.scope) : undefined;
    if (value !== undefined && typeof value !== 'object') described.constant = value;
    return described;
  }

  /** An element of array type has an array as its default, so that a lone value given to it becomes one too. */
  #defaults(): AnnotationAttributes {
    const entries = this.#type.methods.map(({ name, returns, defaultValue }) => {
      const value = defaultValue && this.constants.value(defaultValue, this.scope);
      return [name, returns?.dimensions ? [value ?? []].flat() : value] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as AnnotationAttributes;
  }

  #annotations({ annotations }: Declared): AnnotationUse[] | undefined {
    const uses = annotations.length > 0 ? this.constants.annotations(annotations, this.scope) : [];
    return uses.length > 0 ? uses : undefined;
  }

  /** A project has some hundred thousand members, and an object that starts with a spread is many times slower to make. */
  #member<T extends object>(member: Declared, own: T): MemberDescriptor & T {
    const { name, source, modifiers } = member;
    const visibility =
      VISIBILITIES.find((each) => modifiers.includes(each)) ?? (this.#isInterface ? 'public' : 'package');
    return {
      name,
      source,
      annotations: this.#annotations(member),
      visibility: visibility === 'public' ? undefined : visibility,
      static: flag(modifiers.includes('static')),
      final: flag(modifiers.includes('final')),
      modifiers: among(modifiers, /transient|volatile|synchronized|native/),
      ...own,
    };
  }

  #typeParameters(written: WrittenTypeParameter[], variables: WrittenTypeParameter[]): TypeParameter[] | undefined {
    return written.length > 0
      ? written.map(({ name, bound, moreBounds }) => ({
          name,
          bound: bound && this.#ref(bound, variables),
          moreBounds: moreBounds?.map((each) => this.#ref(each, variables)),
        }))
      : undefined;
  }

  #ref(type: WrittenType, variables: WrittenTypeParameter[]): TypeRef {
    if (type.dimensions > 0)
      return { name: LIST, args: [this.#ref({ ...type, dimensions: type.dimensions - 1 }, variables)], array: true };
    if (this.#isVariable(type.name, variables)) return { name: type.name, variable: true };
    if (type.isLowerBound) return { name: '?', lower: this.#ref(type.args[0], variables) };
    const name = type.name === '?' ? '?' : this.names.type(type.name, this.scope, { at: type.at });
    if (type.args.length > 0) return { name, args: type.args.map((argument) => this.#ref(argument, variables)) };
    if (!this.#plain.has(name)) this.#plain.set(name, { name });
    return this.#plain.get(name)!;
  }

  #isVariable(name: string, variables: WrittenTypeParameter[]): boolean {
    const isIt = (variable: WrittenTypeParameter): boolean => variable.name === name;
    return (
      variables.some(isIt) ||
      this.#around.some(({ type, inCode }) => type.typeParameters.some(isIt) || inCode?.hasVariable(name))
    );
  }
}

/** `Optional<T>` and `@Nullable T` both ask for a `T` that may be missing. */
function mayBeMissing({ annotations }: JavaVariable, type: TypeRef): true | undefined {
  return flag(type.name === OPTIONAL || annotations.some(({ name }) => /(^|\.)Nullable$/.test(name)));
}

function among(modifiers: readonly string[], wanted: RegExp): string[] | undefined {
  const found = modifiers.filter((each) => wanted.test(each));
  return found.length > 0 ? found : undefined;
}

function flag(isSet: boolean | undefined): true | undefined {
  return isSet || undefined;
}
