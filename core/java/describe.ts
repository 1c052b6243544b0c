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
  type MethodDescriptor,
  type ParameterDescriptor,
  type SelfCall,
  type TypeParameter,
  type TypeRef,
  type Visibility,
} from '../lang/index.ts';
import { mapped } from '../lang/lists.ts';
import type { Constants } from './constants.ts';
import { madeBy } from './made.ts';
import type { Declaration, Names } from './names.ts';
import { constructionBy, usesIn } from './own-uses.ts';
import type {
  Declared,
  JavaMethod,
  JavaType,
  JavaVariable,
  WrittenAnnotation,
  WrittenType,
  WrittenTypeParameter,
} from './unit.ts';

/** A class that `runs` has what only running code can use: the superclass of an enum, and its constants as fields. */
export function describeClass(
  declaration: Declaration,
  names: Names,
  constants: Constants,
  runs: boolean = false,
): ClassDescriptor {
  return new Describer(declaration, names, constants, runs).describe();
}

const OF_CLASSES = new Set(['public', 'protected', 'private', 'static', 'sealed']);
const OF_MEMBERS = new Set(['transient', 'volatile', 'synchronized', 'native']);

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
      name: this.scope.name,
      source: type.source,
      annotations: this.#annotations(type),
      kind: kind === 'record' ? 'class' : kind,
      origin: 'java',
      components: kind === 'record' ? type.components.map(({ name }) => name) : undefined,
      abstract: flag(type.modifiers.includes('abstract') && !this.#isInterface),
      final: flag(type.modifiers.includes('final')),
      modifiers: among(type.modifiers, OF_CLASSES),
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
    const written = this.#type.constructors.map((each) => ({
      name: 'constructor',
      source: each.source,
      annotations: this.#annotations(each),
      visibility: this.#visibility(each),
      typeParameters: this.#typeParameters(each.typeParameters, each.typeParameters),
      throws: this.#thrown(each),
      parameters: [...outer, ...each.parameters.map((parameter) => this.#parameter(parameter, each.typeParameters))],
      ...constructionBy(this.#type, each),
    }));
    return written.length > 0
      ? written
      : [{ name: 'constructor', parameters: outer, source: this.#type.source, ...constructionBy(this.#type) }];
  }

  /** A project has some hundred thousand members, so each is made in one go: a spread is many times slower. */
  #method(method: JavaMethod): MethodDescriptor {
    const { name, source, modifiers, typeParameters: variables, constructs, swallows } = method;
    const isFinal = modifiers.includes('final');
    return {
      name,
      source,
      annotations: this.#annotations(method),
      visibility: this.#visibility(method),
      static: flag(modifiers.includes('static')),
      final: flag(isFinal),
      modifiers: among(modifiers, OF_MEMBERS),
      typeParameters: this.#typeParameters(variables, variables),
      parameters: mapped(method.parameters, (parameter) => this.#parameter(parameter, variables)),
      returns: this.#ref(method.returns as WrittenType, variables),
      throws: this.#thrown(method),
      abstract: flag(!method.hasBody && !modifiers.includes('native')),
      optional: flag(modifiers.includes('default')),
      selfCalls: this.#selfCalls(method),
      // They matter on a subclass that a proxy is.
      uses: isFinal && !this.#type.modifiers.includes('final') ? usesIn(method, this.#type) : undefined,
      swallows,
      constructs: constructs && this.names.type(constructs.name, this.scope),
    };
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
    const { name, source, modifiers } = field;
    const annotations = this.#annotations(field);
    const isStatic = this.#isInterface || modifiers.includes('static');
    const isFinal = this.#isInterface || modifiers.includes('final');
    const value = isStatic && isFinal ? this.constants.field(field, this.scope) : undefined;
    return {
      name,
      source,
      annotations,
      visibility: this.#visibility(field),
      static: flag(isStatic),
      final: flag(isFinal),
      modifiers: among(modifiers, OF_MEMBERS),
      type,
      optional: mayBeMissing(field, type),
      constant: typeof value === 'object' ? undefined : value,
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

  #annotations({ annotations }: Declared): AnnotationUse[] | undefined {
    const uses = annotations.length > 0 ? this.constants.annotations(annotations, this.scope) : undefined;
    return uses?.length ? uses : undefined;
  }

  /** Nothing for one that is public. */
  #visibility({ modifiers }: Declared): Visibility | undefined {
    if (modifiers.includes('public')) return undefined;
    if (modifiers.includes('protected')) return 'protected';
    if (modifiers.includes('private')) return 'private';
    return this.#isInterface ? undefined : 'package';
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
    return this.names.plainType(name);
  }

  #isVariable(name: string, variables: WrittenTypeParameter[]): boolean {
    if (isAmong(name, variables)) return true;
    for (let around: Declaration | undefined = this.scope; around; around = around.outer)
      if (isAmong(name, around.type.typeParameters) || around.inCode?.hasVariable(name)) return true;
    return false;
  }
}

function isAmong(name: string, variables: WrittenTypeParameter[]): boolean {
  return variables.length > 0 && variables.some((variable) => variable.name === name);
}

/** `Optional<T>` and `@Nullable T` both ask for a `T` that may be missing. */
function mayBeMissing({ annotations }: JavaVariable, type: TypeRef): true | undefined {
  return flag(type.name === OPTIONAL || annotations.some(isNullable));
}

const isNullable = ({ name }: WrittenAnnotation): boolean => name === 'Nullable' || name.endsWith('.Nullable');

function among(modifiers: readonly string[], wanted: ReadonlySet<string>): string[] | undefined {
  let found: string[] | undefined;
  for (const each of modifiers) if (wanted.has(each)) (found ??= []).push(each);
  return found;
}

function flag(isSet: boolean | undefined): true | undefined {
  return isSet || undefined;
}
