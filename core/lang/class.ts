import type { ClassDescriptor } from './descriptors.ts';
import { ClassCastException, NoSuchFieldException } from './exceptions.ts';
import { some } from './lists.ts';
import { packageOf, unqualified } from './names.ts';
import { NATIVE_INSTANCE_TESTS, NUMBER, OBJECT, WRAPPERS } from './native-types.ts';
import {
  AnnotatedElement,
  ClassLoader,
  declaresAnnotatedMember,
  Field,
  findConstructors,
  findJavaMethods,
  findOverloads,
  getClass,
  hollowRuntime,
  linkPrototype,
  Method,
  overloadTaking,
  toClass,
  Type,
  type ClassConstructor,
} from './reflection.ts';

/** A JavaScript class. */
export type Runtime<T = unknown> = new (...args: never[]) => T;

/** Whatever may stand where Java writes `Foo.class`. The second form admits abstract classes and private constructors. */
export type ClassLike<T = unknown> = Class<T> | { prototype: T; name: string } | { annotationName: string };

/** The code of a Java class, which is compiled when it is first needed. */
export interface LazyCode {
  /** It must call `link`. */
  load(): void;
  /** Runs the static initialisers, once. */
  initialize(): void;
}

/** The built-in classes that remember something of their supertypes. */
const withKnownHierarchy = new Set<Class>();

/** A class, interface, enum or annotation at run time. */
export class Class<T = unknown> extends AnnotatedElement {
  /** @internal This class with no generic arguments. */
  readonly type: Type = new Type(this);
  /** @internal Of an array's class. */
  componentType?: Class;
  /** @internal The members that Java sees in place of TypeScript's of the same names. */
  inJava?: ClassDescriptor;
  /** @internal The constants of an enum whose constants are objects. */
  enumConstants?: () => readonly unknown[];
  #code?: LazyCode;
  #javaMethods?: Map<string, Method[]>;
  #runtime?: Runtime<T>;
  #hollow = true;
  /** Whether values are its instances by some other rule than descent, as 3 is an `int`. */
  readonly #hasOwnInstanceRule: boolean;
  readonly #isObject: boolean;
  #hierarchy?: readonly Class[];
  #supertypes?: Set<Class>;
  #isPlain?: boolean;
  #hasAnnotatedMembers?: boolean;
  #constructors?: ClassConstructor[];
  #declaredMethods?: Method[];
  #allMethods?: Method[];
  #methodsByName?: Map<string, Method[]>;
  #fields?: Field[];

  /** @internal Classes come from `ClassLoader.define`. */
  constructor(
    /** @internal */
    readonly descriptor: ClassDescriptor,
    private readonly definingLoader: ClassLoader,
  ) {
    super();
    const { kind, name } = descriptor;
    this.#isObject = name === OBJECT;
    this.#hasOwnInstanceRule = kind === 'enum' || kind === 'primitive' || NATIVE_INSTANCE_TESTS.has(name);
  }

  static forName(name: string): Class {
    return ClassLoader.current.loadClass(name);
  }

  /** @internal */
  get loader(): ClassLoader {
    return this.definingLoader;
  }

  /** @internal The code behind the descriptor. A class that has none gets methods that do nothing. */
  get runtime(): Runtime<T> {
    if (!this.#runtime) this.#code?.load();
    if (!this.#runtime) {
      this.#runtime = hollowRuntime(this) as Runtime<T>;
      linkPrototype(this.#runtime, this);
    }
    return this.#runtime;
  }

  /** @internal */
  link(runtime: Runtime<T>): this {
    this.#runtime = runtime;
    this.#hollow = false;
    linkPrototype(runtime, this);
    return this;
  }

  /** @internal */
  linkLazily(code: LazyCode): void {
    this.#code = code;
    this.#hollow = false;
  }

  /** @internal It is Java that nothing has needed yet. */
  isUnloaded(): boolean {
    return this.#code !== undefined && !this.#runtime;
  }

  /** @internal */
  initialize(): void {
    this.#code?.initialize();
  }

  /** @internal A table has added to it, and so to its subtypes. */
  extended(): void {
    for (const type of [this, ...withKnownHierarchy]) type.#forgetMembers();
    withKnownHierarchy.clear();
  }

  #forgetMembers(): void {
    this.#hierarchy = this.#supertypes = this.#constructors = this.#fields = this.#hasAnnotatedMembers = undefined;
    this.#declaredMethods = this.#allMethods = this.#methodsByName = this.#javaMethods = undefined;
  }

  /** @internal Its code does not run here: it is a stand-in, or is only being read. */
  isHollow(): boolean {
    if (!this.#hollow) return false;
    const { origin, kind } = this.descriptor;
    // TypeScript's interfaces and enums have no code to miss.
    return origin !== 'built-in' && (origin !== 'typescript' || kind === 'class');
  }

  /** @internal It is not in the workspace, so its supertypes and members are unknown. */
  isStandIn(): boolean {
    return this.descriptor.origin === 'stand-in';
  }

  /** @internal It or one of its superclasses is a stand-in, so it may have members that nobody declared here. */
  hasUnknownMembers(): boolean {
    return this.hierarchy().some((type) => type.isStandIn());
  }

  /** @internal Some supertype is a stand-in, so it may be of types that nobody declared here. */
  hasUnknownSupertypes(): boolean {
    return some(this.supertypes(), (type) => type.isStandIn());
  }

  /** @internal It has no built-in supertype but `Object`, so it implements none of the container's callbacks. */
  isPlain(): boolean {
    return (this.#isPlain ??= !some(
      this.supertypes(),
      (type) => !type.#isObject && type.descriptor.origin === 'built-in',
    ));
  }

  /** @internal Some field or method has an annotation, here or in a supertype. Asking saves reflecting on the many with none. */
  hasAnnotatedMembers(): boolean {
    return (this.#hasAnnotatedMembers ??= some(this.supertypes(), declaresAnnotatedMember));
  }

  getSimpleName(): string {
    if (this.componentType) return `${this.componentType.getSimpleName()}[]`;
    const name = unqualified(this.getName());
    if (this.descriptor.origin === 'generated') return name;
    // Java numbers its local and anonymous classes.
    return name.includes('$') ? name.slice(name.lastIndexOf('$') + 1).replace(/^\d+/, '') : name;
  }

  getPackageName(): string {
    return packageOf(this.getName());
  }

  getClassLoader(): ClassLoader {
    return this.loader;
  }

  isInterface(): boolean {
    return this.descriptor.kind === 'interface' || this.isAnnotation();
  }

  isAnnotation(): boolean {
    return this.descriptor.kind === 'annotation';
  }

  isEnum(): boolean {
    return this.descriptor.kind === 'enum';
  }

  isPrimitive(): boolean {
    return this.descriptor.kind === 'primitive';
  }

  isAbstract(): boolean {
    return this.descriptor.abstract === true || this.isInterface();
  }

  isFinal(): boolean {
    return this.descriptor.final === true;
  }

  getEnumConstants(): T[] {
    return [...(this.enumConstants?.() ?? Object.values(this.descriptor.constants ?? {}))] as T[];
  }

  /** @internal Undefined if it has no constant of that name. */
  enumConstant(name: string): T | undefined {
    const at = Object.keys(this.descriptor.constants ?? {}).indexOf(name);
    return at < 0 ? undefined : this.getEnumConstants()[at];
  }

  getSuperclass(): Class | null {
    if (this.isInterface() || this.isPrimitive() || this.#isObject) return null;
    return this.loader.resolve(this.descriptor.superclass?.name ?? OBJECT);
  }

  getInterfaces(): Class[] {
    return (this.descriptor.interfaces ?? []).map(({ name }) => this.loader.resolve(name));
  }

  /** @internal This class, then its superclasses. */
  hierarchy(): readonly Class[] {
    if (!this.#hierarchy) {
      const chain = new Set<Class>();
      for (let type = this as Class | null; type && !chain.has(type); type = type.getSuperclass()) chain.add(type);
      this.#hierarchy = [...chain];
      if (this.descriptor.origin === 'built-in') withKnownHierarchy.add(this);
    }
    return this.#hierarchy;
  }

  /** @internal This class, its superclasses, then all their interfaces. */
  supertypes(): ReadonlySet<Class> {
    if (!this.#supertypes) {
      const all = new Set(this.hierarchy());
      for (const type of all) for (const implemented of type.getInterfaces()) all.add(implemented);
      // It is there only where Java is.
      const root = some(all, (type) => type.isAnnotation()) && this.loader.find('java.lang.annotation.Annotation');
      if (root) all.add(root);
      this.#supertypes = all;
    }
    return this.#supertypes;
  }

  /** @internal The wrapper of a primitive, and otherwise the class itself. */
  boxed(): Class {
    return this.isPrimitive() ? this.loader.resolve(WRAPPERS.get(this.getName()) ?? OBJECT) : this;
  }

  /** @internal Equal but for boxing. TypeScript's plain `number` is any of Java's numbers. */
  isSameAs(other: Class): boolean {
    const [a, b] = [this.boxed(), other.boxed()];
    const isNumberOf = (plain: Class, exact: Class): boolean =>
      plain.getName() === NUMBER && exact.getSuperclass() === plain;
    return a === b || isNumberOf(a, b) || isNumberOf(b, a);
  }

  /** Primitives and their wrappers count as one. */
  isAssignableFrom(other: ClassLike): boolean {
    const type = toClass(other);
    const [ours, theirs] = [this.componentType, type.componentType];
    if (ours && theirs)
      return ours === theirs || (!ours.isPrimitive() && !theirs.isPrimitive() && ours.isAssignableFrom(theirs));
    return type.boxed().supertypes().has(this.boxed()) || this.#isObject;
  }

  isInstance(value: unknown): value is T {
    if (value == null) return false;
    if (this.#isObject) return true;
    if (this.#hasOwnInstanceRule) return this.#isInstanceByOwnRule(value);
    const type = getClass(value) as Class;
    return type === this || (this.componentType ? this.isAssignableFrom(type) : type.supertypes().has(this));
  }

  #isInstanceByOwnRule(value: unknown): boolean {
    if (getClass(value).supertypes().has(this)) return true;
    if (this.isEnum()) return !this.enumConstants && this.getEnumConstants().includes(value as T);
    const boxed = this.boxed();
    if (boxed !== this) return boxed.isInstance(value);
    return NATIVE_INSTANCE_TESTS.get(this.getName())?.(value) ?? false;
  }

  cast(value: unknown): T {
    if (value == null || this.isInstance(value)) return value as T;
    throw new ClassCastException(`A ${getClass(value).getName()} is not a ${this.getName()}.`);
  }

  getDeclaredConstructors(): ClassConstructor[] {
    return (this.#constructors ??= this.isInterface() ? [] : findConstructors(this));
  }

  getDeclaredMethods(): Method[] {
    return (this.#declaredMethods ??= (this.descriptor.methods ?? []).map((each) => new Method(this, each)));
  }

  /** @internal The methods that it declares as Java sees them: all, or those of one name. */
  javaMethods(name?: string): Method[] {
    this.#javaMethods ??= findJavaMethods(this);
    return name === undefined ? [...this.#javaMethods.values()].flat() : (this.#javaMethods.get(name) ?? []);
  }

  /** @internal Its own and its inherited methods of any visibility, less those that are overridden. */
  allMethods(): Method[] {
    if (!this.#allMethods) {
      const all: Method[] = [];
      for (const overloads of this.#overloads().values()) all.push(...overloads);
      this.#allMethods = all;
    }
    return this.#allMethods;
  }

  #overloads(): Map<string, Method[]> {
    return (this.#methodsByName ??= findOverloads(this));
  }

  /** @internal Every overload of that name, of any visibility. */
  methodsNamed(name: string): Method[] {
    return [...(this.#overloads().get(name) ?? [])];
  }

  /** @internal The same, or else what the JDK's tables give it under that name for Java. */
  methodsOrJavaMethods(name: string): Method[] {
    const declared = this.methodsNamed(name);
    const owners =
      declared.length > 0
        ? []
        : [...this.supertypes()].filter((type) => !type.#isObject && type.getName().startsWith('java.'));
    return [...declared, ...owners.flatMap((type) => type.javaMethods(name)).filter((method) => method.isBySignature)];
  }

  getMethods(): Method[] {
    return this.allMethods().filter((method) => method.isPublic());
  }

  getMethod(name: string, ...parameterTypes: ClassLike[]): Method {
    return overloadTaking(this, this.methodsNamed(name), parameterTypes, `method ${name}`);
  }

  getDeclaredMethod(name: string, ...parameterTypes: ClassLike[]): Method {
    const namesakes = this.getDeclaredMethods().filter((method) => method.getName() === name);
    return overloadTaking(this, namesakes, parameterTypes, `method ${name}`);
  }

  getDeclaredConstructor(...parameterTypes: ClassLike[]): ClassConstructor {
    return overloadTaking(this, this.getDeclaredConstructors(), parameterTypes, 'constructor');
  }

  getDeclaredField(name: string): Field {
    const field = this.getDeclaredFields().find((each) => each.getName() === name);
    if (!field) throw new NoSuchFieldException(`${this.getName()} declares no field ${name}.`);
    return field;
  }

  getDeclaredFields(): Field[] {
    return (this.#fields ??= (this.descriptor.fields ?? []).map((each) => new Field(this, each)));
  }

  /** @internal Its own or an inherited field. */
  findField(name: string): Field | null {
    for (const type of this.supertypes()) {
      const field = type.getDeclaredFields().find((each) => each.getName() === name);
      if (field) return field;
    }
    return null;
  }

  override toString(): string {
    return this.isPrimitive() ? this.getName() : `${this.isInterface() ? 'interface' : 'class'} ${this.getName()}`;
  }
}
