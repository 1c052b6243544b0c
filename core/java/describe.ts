// From parsed Java files to the class descriptors that TypeScript gives too.
import {
  ENUM,
  LIST,
  RECORD,
  OPTIONAL,
  type AnnotationAttributes,
  type ClassDescriptor,
  type ConstructorDescriptor,
  type ElementDescriptor,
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

  constructor(
    private readonly scope: Declaration,
    private readonly names: Names,
    private readonly constants: Constants,
    private readonly runs: boolean,
  ) {
    this.#type = scope.type;
    this.#isInterface = this.#type.kind === 'interface' || this.#type.kind === 'annotation';
  }

  describe(): ClassDescriptor {
    const type = this.#type;
    const { kind } = type;
    return {
      ...this.#element(type),
      name: this.scope.name,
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
      ...this.#element(each),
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
    const written = this.#type.constructors.map((each) => ({
      ...this.#member(each),
      ...constructionBy(this.#type, each),
      name: 'constructor',
      typeParameters: this.#typeParameters(each.typeParameters, each.typeParameters),
      throws: this.#thrown(each),
      parameters: [...outer, ...each.parameters.map((parameter) => this.#parameter(parameter, each.typeParameters))],
    }));
    return written.length > 0
      ? written
      : [{ name: 'constructor', parameters: outer, source: this.#type.source, ...constructionBy(this.#type) }];
  }

  #method(method: JavaMethod): MethodDescriptor {
    const variables = method.typeParameters;
    const { constructs, swallows } = method;
    return {
      ...this.#member(method),
      typeParameters: this.#typeParameters(variables, variables),
      parameters: method.parameters.map((parameter) => this.#parameter(parameter, variables)),
      returns: this.#ref(method.returns as WrittenType, variables),
      throws: this.#thrown(method),
      abstract: flag(!method.hasBody && !method.modifiers.includes('native')),
      optional: flag(method.modifiers.includes('default')),
      selfCalls: this.#selfCalls(method),
      uses: method.modifiers.includes('final') ? usesIn(method, this.#type) : undefined,
      swallows,
      constructs: constructs && this.names.type(constructs.name, this.scope),
    };
  }

  #thrown({ throws, typeParameters }: JavaMethod): string[] | undefined {
    return throws.length > 0 ? throws.map((each) => this.#ref(each, typeParameters).name) : undefined;
  }

  #parameter(parameter: JavaVariable, variables: WrittenTypeParameter[]): ParameterDescriptor {
    return {
      ...this.#element(parameter),
      ...this.#maybeOptional(parameter, variables),
      rest: flag(parameter.isVarArgs),
    };
  }

  #field(field: JavaVariable): FieldDescriptor {
    const member = { ...this.#member(field), ...(this.#isInterface && ({ static: true, final: true } as const)) };
    const value = member.static && member.final ? this.constants.field(field, this.scope) : undefined;
    return { ...member, ...this.#maybeOptional(field, []), constant: typeof value === 'object' ? undefined : value };
  }

  /** `Optional<T>` and `@Nullable T` both ask for a `T` that may be missing. */
  #maybeOptional(
    { type: written, annotations }: JavaVariable,
    variables: WrittenTypeParameter[],
  ): Pick<FieldDescriptor, 'type' | 'optional'> {
    const type = this.#ref(written, variables);
    return {
      type,
      optional: flag(type.name === OPTIONAL || annotations.some(({ name }) => /(^|\.)Nullable$/.test(name))),
    };
  }

  /** An element of array type has an array as its default, so that a lone value given to it becomes one too. */
  #defaults(): AnnotationAttributes {
    const entries = this.#type.methods.map(({ name, returns, defaultValue }) => {
      const value = defaultValue && this.constants.value(defaultValue, this.scope);
      return [name, returns?.dimensions ? [value ?? []].flat() : value] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as AnnotationAttributes;
  }

  #element({ name, source, annotations }: Declared): ElementDescriptor {
    const uses = this.constants.annotations(annotations, this.scope);
    return { name, source, annotations: uses.length > 0 ? uses : undefined };
  }

  #member(member: Declared): MemberDescriptor {
    const visibility =
      VISIBILITIES.find((each) => member.modifiers.includes(each)) ?? (this.#isInterface ? 'public' : 'package');
    return {
      ...this.#element(member),
      visibility: visibility === 'public' ? undefined : visibility,
      static: flag(member.modifiers.includes('static')),
      final: flag(member.modifiers.includes('final')),
      modifiers: among(member.modifiers, /transient|volatile|synchronized|native/),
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
    return type.args.length > 0
      ? { name, args: type.args.map((argument) => this.#ref(argument, variables)) }
      : { name };
  }

  #isVariable(name: string, variables: WrittenTypeParameter[]): boolean {
    const inScope = [...variables, ...outwardFrom(this.scope).flatMap(({ type }) => type.typeParameters)];
    return (
      inScope.some((variable) => variable.name === name) ||
      outwardFrom(this.scope).some(({ inCode }) => inCode?.hasVariable(name))
    );
  }
}

function among(modifiers: readonly string[], wanted: RegExp): string[] | undefined {
  const found = modifiers.filter((each) => wanted.test(each));
  return found.length > 0 ? found : undefined;
}

function flag(isSet: boolean | undefined): true | undefined {
  return isSet || undefined;
}
