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
import { NATIVE_BODIES } from './native-types.ts';
import { adopt, AnnotatedElement, isHollowObject, Type, type Class, type ClassLoader } from './reflection.ts';

type Callable = (...args: unknown[]) => unknown;
type Holder = Record<string, unknown>;

export abstract class Member<D extends MemberDescriptor = MemberDescriptor> extends AnnotatedElement {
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

  /** Reflection reaches private members here in any case. */
  setAccessible(_accessible: boolean): void {}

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

  protected get nativeBody(): Callable | undefined {
    return NATIVE_BODIES.get(this.descriptor) as Callable | undefined;
  }

  /** The object that holds this member: the class itself when it is static. */
  protected holder(target: unknown): Holder {
    return (this.isStatic() ? this.owner.runtime : target) as Holder;
  }
}

export class Parameter extends AnnotatedElement {
  #type?: Class;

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
    return (this.#type ??= this.getGenericType().raw);
  }

  getGenericType(within?: Class): Type {
    return this.executable.resolveType(this.descriptor.type, within);
  }

  isOptional(): boolean {
    return this.descriptor.optional === true;
  }

  /** @internal A TypeScript call may leave it out. */
  isOmissible(): boolean {
    const isJava = this.executable.getDeclaringClass().descriptor.origin === 'java';
    return !isJava && (this.isOptional() || this.descriptor.rest === true);
  }
}

export abstract class Executable<
  D extends MethodDescriptor | ConstructorDescriptor = MethodDescriptor | ConstructorDescriptor,
> extends Member<D> {
  #parameters?: Parameter[];
  #signature?: string;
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

export class Method extends Executable<MethodDescriptor> {
  #returnType?: Class;

  getReturnType(): Class {
    return (this.#returnType ??= this.getGenericReturnType().raw);
  }

  getGenericReturnType(within?: Class): Type {
    return this.resolveType(this.descriptor.returns, within);
  }

  /** @internal The most that can be told of its result without running it. */
  likelyResultType(within?: Class): Class {
    const declared = this.getGenericReturnType(within).raw;
    const constructed = this.descriptor.constructs ? this.loader.find(this.descriptor.constructs) : null;
    return constructed?.isHollow() && declared.isAssignableFrom(constructed) ? constructed : declared;
  }

  getExceptionTypes(): Class[] {
    return (this.descriptor.throws ?? []).map((name) => this.loader.resolve(name));
  }

  isAbstract(): boolean {
    return this.descriptor.abstract === true;
  }

  /** Whether this, declared in a subtype, takes the place of `other`. */
  overrides(other: Method): boolean {
    if (this.getName() !== other.getName()) return false;
    // A JavaScript class has one function for each name, whatever its parameters.
    if (this.getDeclaringClass().descriptor.origin !== 'java') return true;
    const theirs = other.getParameters().map((parameter) => parameter.getGenericType(this.getDeclaringClass()).raw);
    const ours = this.getParameterTypes();
    return ours.length === theirs.length && ours.every((type, index) => type === theirs[index]);
  }

  /** Calls it as Java's reflection does, so an override runs. What it throws is not wrapped. */
  invoke(target: unknown, ...args: unknown[]): unknown {
    const native = this.nativeBody;
    if (native && !isHollowObject(target)) return this.isStatic() ? native(...args) : native(target, ...args);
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

/** One way to construct a class. `Constructor` itself is the annotation that declares one more. */
export class ClassConstructor extends Executable<ConstructorDescriptor> {
  readonly #isOrdinary: boolean = this.getName() === 'constructor' && !NATIVE_BODIES.has(this.descriptor);

  newInstance(...args: unknown[]): unknown {
    return this.construct(this.getDeclaringClass(), args);
  }

  /** @internal `type` is the declaring class, or a subclass that the container generated. */
  construct(type: Class, args: unknown[]): unknown {
    if (!this.#isOrdinary && this.nativeBody) return this.nativeBody(...args);
    const runtime = type.runtime;
    if (this.#isOrdinary || type.isHollow()) return new runtime(...(args as never[]));
    const made = ((runtime as unknown as Holder)[this.getName()] as Callable).apply(runtime, args) as object;
    return made instanceof runtime ? made : Object.setPrototypeOf(made, runtime.prototype as object);
  }
}

export class Field extends Member<FieldDescriptor> {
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
    if (this.nativeBody) return this.nativeBody();
    return this.descriptor.constant ?? this.holder(target)[this.getName()] ?? null;
  }

  set(target: unknown, value: unknown): void {
    this.holder(target)[this.getName()] = value;
  }
}
