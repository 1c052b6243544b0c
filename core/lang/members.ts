import type {
  ConstructorDescriptor,
  FieldDescriptor,
  MemberDescriptor,
  MethodDescriptor,
  ParameterDescriptor,
  TypeParameter,
  TypeRef,
  Visibility,
} from './descriptors.ts';
import { NoSuchMethodException } from './exceptions.ts';
import { FUNCTION, OBJECT } from './native-types.ts';
import {
  adopt,
  AnnotatedElement,
  argumentsToJava,
  argumentsToScript,
  BODIES,
  bodyOf,
  boxedAs,
  staticBody,
  toJava,
  toScript,
  Type,
  virtualBody,
  type Body,
  type Class,
  type ClassLoader,
  type Runtime,
} from './reflection.ts';

type Callable = (...args: unknown[]) => unknown;
type Holder = Record<string, unknown>;

export abstract class Member<D extends MemberDescriptor = MemberDescriptor> extends AnnotatedElement {
  /** @internal */
  declare accessible?: boolean;

  constructor(
    private readonly owner: Class,
    /** @internal */
    readonly descriptor: D,
  ) {
    super();
  }

  /** @internal */
  get loader(): ClassLoader {
    return this.owner.loader;
  }

  getDeclaringClass(): Class {
    return this.owner;
  }

  /** @internal Its code takes and gives values as Java holds them, and is kept under its signature and not its name. */
  get isBySignature(): boolean {
    return this.isWrittenInJava || BODIES.has(this.descriptor);
  }

  /** @internal */
  get isWrittenInJava(): boolean {
    return this.owner.descriptor.origin === 'java';
  }

  getVisibility(): Visibility {
    return this.descriptor.visibility ?? 'public';
  }

  isPublic(): boolean {
    return this.getVisibility() === 'public';
  }

  isStatic(): boolean {
    return this.descriptor.static === true;
  }

  isFinal(): boolean {
    return this.descriptor.final === true;
  }

  /** Only Java's reflection needs this to reach a private member. */
  setAccessible(accessible: boolean): void {
    this.accessible = accessible;
  }

  /** @internal Type variables take the values that the subclass `within` gives them. */
  resolveType(ref: TypeRef, within: Class = this.owner): Type {
    const own = (this.descriptor as { typeParameters?: TypeParameter[] }).typeParameters;
    return Type.resolve(ref, this.loader, (variable) => {
      const parameter = own?.find(({ name }) => name === variable);
      if (!parameter) return (within.type.as(this.owner) ?? this.owner.type).bindings(variable);
      return parameter.bound && !parameter.bound.variable
        ? Type.wildcard(this.loader.resolve(parameter.bound.name))
        : undefined;
    });
  }

  /** The object that holds this member: the class itself when it is static. */
  protected holder(target: unknown): Holder {
    if (!this.isStatic()) return target as Holder;
    this.owner.initialize();
    return this.owner.runtime as unknown as Holder;
  }
}

export class Parameter extends AnnotatedElement {
  #type?: Type;

  constructor(
    private readonly executable: Executable,
    /** @internal */
    readonly descriptor: ParameterDescriptor,
    readonly index: number,
  ) {
    super();
  }

  /** @internal */
  get loader(): ClassLoader {
    return this.executable.loader;
  }

  getDeclaringExecutable(): Executable {
    return this.executable;
  }

  getType(): Class {
    return this.getGenericType().raw;
  }

  getGenericType(within?: Class): Type {
    if (within) return this.executable.resolveType(this.descriptor.type, within);
    return (this.#type ??= this.executable.resolveType(this.descriptor.type));
  }

  isOptional(): boolean {
    return this.descriptor.optional === true;
  }

  /** @internal A TypeScript call may leave it out. */
  isOmissible(): boolean {
    return !this.executable.isWrittenInJava && (this.isOptional() || this.descriptor.rest === true);
  }
}

export abstract class Executable<
  D extends MethodDescriptor | ConstructorDescriptor = MethodDescriptor | ConstructorDescriptor,
> extends Member<D> {
  #parameters?: Parameter[];
  #signature?: string;
  #signatureKey?: string;
  #isVarArgs?: boolean;

  getParameters(): Parameter[] {
    return (this.#parameters ??= this.#describeParameters());
  }

  #describeParameters(): Parameter[] {
    return this.descriptor.parameters.map((each, index) => new Parameter(this, each, index));
  }

  getParameterCount(): number {
    return this.descriptor.parameters.length;
  }

  getParameterTypes(): Class[] {
    return this.getParameters().map((parameter) => parameter.getType());
  }

  isVarArgs(): boolean {
    return (this.#isVarArgs ??= this.descriptor.parameters.at(-1)?.rest === true);
  }

  /** As people write it: `sell(String, int)`. */
  signature(): string {
    return (this.#signature ??= this.#describe());
  }

  #describe(): string {
    const types = this.getParameters().map((parameter) => parameter.getGenericType());
    return `${this instanceof Method ? this.getName() : this.getDeclaringClass().getSimpleName()}(${types.join(', ')})`;
  }

  /** @internal What tells it from its overloads: `sell(java.lang.String,int)`. */
  get signatureKey(): string {
    return (this.#signatureKey ??= `${this.getName()}(${this.getParameters().map(erasedTypeOf).join()})`);
  }

  getExceptionTypes(): Class[] {
    return (this.descriptor.throws ?? []).map((name) => this.resolveType(this.#thrown(name)).raw);
  }

  #thrown(name: string): TypeRef {
    const variables = [this.descriptor, this.getDeclaringClass().descriptor].flatMap(
      (each) => each.typeParameters ?? [],
    );
    return variables.some((each) => each.name === name) ? { name, variable: true } : { name };
  }

  /** @internal */
  takes(types: Class[]): boolean {
    const own = this.getParameterTypes();
    return own.length === types.length && own.every((type, index) => type.isSameAs(types[index]));
  }

  /** @internal From one value for each parameter, varargs as a list, to the arguments of a JavaScript call. */
  spread(values: unknown[]): unknown[] {
    return this.isVarArgs() ? [...values.slice(0, -1), ...((values.at(-1) as unknown[] | null) ?? [])] : values;
  }
}

const erasedName = (type: Type): string => (type.array ? `${erasedName(type.arg(0))}[]` : type.raw.getName());
const erasedTypeOf = (parameter: Parameter): string => erasedName(parameter.getGenericType());

export class Method extends Executable<MethodDescriptor> {
  #returnType?: Type;
  #key?: string;
  #body?: Body;

  /** @internal The property that holds its code. One that cannot be overridden from everywhere says from where. */
  get key(): string {
    return (this.#key ??= this.isBySignature ? this.signatureKey + this.#reach() : this.getName());
  }

  #reach(): string {
    const owner = this.getDeclaringClass();
    const visibility = this.getVisibility();
    return visibility === 'private'
      ? ` of ${owner.getName()}`
      : visibility === 'package'
        ? ` in ${owner.getPackageName()}`
        : '';
  }

  getReturnType(): Class {
    return this.getGenericReturnType().raw;
  }

  getGenericReturnType(within?: Class): Type {
    if (within) return this.resolveType(this.descriptor.returns, within);
    return (this.#returnType ??= this.resolveType(this.descriptor.returns));
  }

  /** @internal The most that can be told of its result without running it. */
  likelyResultType(within?: Class): Class {
    const declared = this.getGenericReturnType(within).raw;
    const constructed = this.descriptor.constructs ? this.loader.find(this.descriptor.constructs) : null;
    return constructed && declared.isAssignableFrom(constructed) ? constructed : declared;
  }

  isAbstract(): boolean {
    return this.descriptor.abstract === true;
  }

  /** Whether this, declared in a subtype, takes the place of `other`. `within` is a class that has both. */
  overrides(other: Method, within: Class = this.getDeclaringClass()): boolean {
    if (this.getName() !== other.getName()) return false;
    // A JavaScript class has one function for each name, whatever its parameters.
    if (!this.isBySignature) return true;
    if (this.getParameterCount() !== other.getParameterCount() || !other.#isSeenFrom(this.getDeclaringClass()))
      return false;
    return (
      this.signatureKey === other.signatureKey ||
      this.getParameters().every((parameter, at) => {
        const [ours, theirs] = [parameter, other.getParameters()[at]].map((each) => each.getGenericType(within));
        if (other.isBySignature || other.#isFromTable()) return erasedName(ours) === erasedName(theirs);
        // TypeScript's types are coarser than Java's.
        return ours.raw.isSameAs(theirs.raw) || (!theirs.open && [OBJECT, FUNCTION].includes(theirs.raw.getName()));
      })
    );
  }

  #isFromTable(): boolean {
    const owner = this.getDeclaringClass();
    if (owner.descriptor.origin !== 'built-in') return false;
    return !owner.loader.hasSource(owner) || owner.inJava?.methods?.includes(this.descriptor) === true;
  }

  #isSeenFrom(subtype: Class): boolean {
    const visibility = this.getVisibility();
    if (visibility !== 'package') return visibility !== 'private';
    return this.getDeclaringClass().getPackageName() === subtype.getPackageName();
  }

  /** @internal Calls it as Java code does, with values as Java holds them. A static method ignores `target`. */
  call(target: unknown, ...args: unknown[]): unknown {
    if (this.isStatic()) return (this.#body ??= staticBody(this))(...args);
    return (this.#body ??= virtualBody(this))(target, ...args);
  }

  /** Calls it as Java's reflection does, so an override runs. What it throws is not wrapped. */
  invoke(target: unknown, ...args: unknown[]): unknown {
    if (this.isBySignature)
      return handedOut(this.call(target, ...argumentsToJava(this, args)), this.getGenericReturnType(), this);
    const holder = this.holder(target);
    const body = holder[this.getName()];
    if (typeof body === 'function') return adopt((body as Callable).apply(holder, args), this.getReturnType());
    if (this.descriptor.optional) return null;
    throw new NoSuchMethodException(`${this} has no body.`);
  }

  override toString(): string {
    return `${this.getDeclaringClass().getName()}.${this.signature()}`;
  }
}

/** What users' Java gives keeps its kind. What the JDK gives is as TypeScript holds it. */
function handedOut(value: unknown, type: Type, member: Member): unknown {
  if (member.isWrittenInJava) return boxedAs(value, type.raw);
  return toScript(type.array && value ? [...(value as unknown[])] : value, type);
}

/** One way to construct a class. `Constructor` itself is the annotation that declares one more. */
export class ClassConstructor extends Executable<ConstructorDescriptor> {
  readonly #isOrdinary: boolean = this.getName() === 'constructor';

  newInstance(...args: unknown[]): unknown {
    return this.construct(this.getDeclaringClass(), args);
  }

  /** @internal `type` is the declaring class, or a subclass that the container generated. */
  construct(type: Class, args: unknown[]): unknown {
    if (this.isBySignature && !type.isHollow())
      return handedOut(this.create(type.runtime, argumentsToJava(this, args)), type.type, this);
    const runtime = type.runtime;
    if (this.#isOrdinary || this.getName() === 'new' || type.isHollow()) return new runtime(...(args as never[]));
    const made = ((runtime as unknown as Holder)[this.getName()] as Callable).apply(runtime, args) as object;
    return made instanceof runtime ? made : Object.setPrototypeOf(made, runtime.prototype as object);
  }

  /** @internal Runs it as Java code does, for an instance of `runtime`: the declaring class's, or a subclass's. */
  create(runtime: Runtime, args: unknown[]): unknown {
    const type = this.getDeclaringClass();
    type.initialize();
    const body = bodyOf(this);
    if (body) return body.apply(runtime, args);
    const given = argumentsToScript(this, args);
    if (this.#isOrdinary || this.getName() === 'new') return Reflect.construct(type.runtime, given, runtime);
    return this.construct(type, given);
  }
}

export class Field extends Member<FieldDescriptor> {
  #key?: string;

  /** @internal The property that holds it. In Java a method, or a superclass's field, may have the same name. */
  get key(): string {
    const owner = this.getDeclaringClass();
    if (!this.isWrittenInJava || owner.isHollow()) return this.getName();
    return (this.#key ??= `$${this.getName()}${owner.getSuperclass()?.findField(this.getName()) ? `$${owner.hierarchy().length}` : ''}`);
  }

  getType(): Class {
    return this.getGenericType().raw;
  }

  getGenericType(within?: Class): Type {
    return this.resolveType(this.descriptor.type, within);
  }

  isOptional(): boolean {
    return this.descriptor.optional === true;
  }

  get(target: unknown): unknown {
    if (this.isBySignature && !this.getDeclaringClass().isHollow())
      return handedOut(this.read(target), this.getGenericType(), this);
    return this.descriptor.constant ?? this.holder(target)[this.key] ?? null;
  }

  /** @internal Its value as Java holds it. */
  read(target: unknown): unknown {
    const body = BODIES.get(this.descriptor) as Body | undefined;
    if (body) return body(target);
    const value = this.holder(target)[this.key];
    return this.isWrittenInJava ? value : toJava(value ?? this.descriptor.constant ?? null, this.getGenericType());
  }

  set(target: unknown, value: unknown): void {
    const isJava = this.isWrittenInJava && !this.getDeclaringClass().isHollow();
    this.holder(target)[this.key] = isJava ? toJava(value, this.getGenericType()) : value;
  }
}
