// A Java class at run time. It is compiled when it is first needed, and initialised when it is first used.
import { classLoaded } from '../../aop/index.ts';
import { ExceptionInInitializerError, JavaError, NoClassDefFoundError } from '../../jdk/java/lang/exceptions.ts';
import {
  argumentsToJava,
  BODIES,
  defaultValueOf,
  defineMethod,
  defineNames,
  inheritDefaults,
  OBJECT,
  overloadFor,
  toScript,
  type Body,
  type Class,
  type LazyCode,
  type Method,
  type Runtime,
} from '../../lang/index.ts';
import type { EmittedClass } from '../emitting/classes.ts';
import { caught } from './throwing.ts';

/** `methods` are those that have a body, in the order of the emitted ones. */
export type Compile = (type: Class) => { methods: Method[]; emitted: EmittedClass };

const running = new WeakMap<Class, RunningClass>();

export function runningClass(type: Class): RunningClass {
  return running.get(type)!;
}

/** A Java class is not, if it is only read. A typed expression may still name it. */
export function isCompiled(type: Class): boolean {
  return running.has(type);
}

export class RunningClass implements LazyCode {
  runtime!: Runtime;
  constructors: Body[] = [];
  #emitted?: EmittedClass;
  /** One for each class from the top of its hierarchy down. */
  #clearers: EmittedClass['clear'][] = [];
  #state: 'new' | 'begun' | 'failed' = 'new';

  constructor(
    private readonly type: Class,
    private readonly compile: Compile,
  ) {
    running.set(type, this);
    type.linkLazily(this);
    if (type.isEnum())
      type.enumConstants = () =>
        Object.keys(type.descriptor.constants!).map((name) => type.getDeclaredField(name).read(null));
  }

  get ready(): this {
    if (this.#state !== 'begun') this.initialize();
    return this;
  }

  /** An instance that no constructor has seen. An enum's constant has its name and its ordinal from the start. */
  allocate(constant?: [string, number], runtime: Runtime = this.runtime): object {
    const blank = Object.create(runtime.prototype as object) as object;
    if (constant) Object.assign(blank, { constantName: constant[0], position: constant[1] });
    for (const clear of this.#clearers) clear(blank);
    return blank;
  }

  load(): void {
    const { type } = this;
    const { methods, emitted } = this.compile(type);
    const superclass = type.getSuperclass();
    const runtime = (this.runtime = runtimeFor(
      type,
      superclass?.isStandIn() || superclass?.getName() === OBJECT ? undefined : superclass?.runtime,
    ));
    const prototype = runtime.prototype as object;
    type.link(runtime);
    this.#emitted = emitted;
    this.constructors = emitted.constructors;
    const above = superclass && running.get(superclass);
    this.#clearers = [...(above ? above.#clearers : []), emitted.clear];

    methods.forEach((method, at) =>
      defineMethod(method.isStatic() ? runtime : prototype, method.key, emitted.methods[at]),
    );
    this.#defineConstructors();
    this.#defineFields();
    if (!type.isInterface()) inheritDefaults(type);
    const written = type.allMethods().filter((method) => method.isWrittenInJava);
    defineNames(
      runtime,
      written.filter((method) => method.isStatic()),
    );
    defineNames(
      prototype,
      written.filter((method) => !method.isStatic()),
    );
    classLoaded(type);
  }

  #defineConstructors(): void {
    const create = (at: number, runtime: Runtime, args: unknown[]): unknown =>
      this.constructors[at](this.allocate(undefined, runtime), ...args);
    this.type.getDeclaredConstructors().forEach(({ descriptor }, at) =>
      BODIES.set(descriptor, function (this: Runtime, ...args: unknown[]) {
        return create(at, this, args);
      }),
    );
  }

  /** A class proxy has only the prototype's values, as in Java. TypeScript reaches a field by its name. */
  #defineFields(): void {
    for (const field of this.type.getDeclaredFields()) {
      const holder = field.isStatic() ? this.runtime : (this.runtime.prototype as object);
      const name = field.getName();
      defineMethod(holder, field.key, defaultValueOf(field.getType()));
      if (
        field.getVisibility() === 'private' ||
        name in holder ||
        name === 'then' ||
        this.type.methodsNamed(name).length > 0 ||
        this.type
          .getSuperclass()
          ?.hierarchy()
          .some((each) => each.loader.hasSource(each))
      )
        continue;
      Object.defineProperty(holder, name, {
        configurable: true,
        get(this: object) {
          return toScript(field.read(this), field.getGenericType(), true);
        },
        set(this: object, value: unknown) {
          field.set(this, value);
        },
      });
    }
  }

  initialize(): void {
    if (this.#state === 'begun') return;
    if (this.#state === 'failed')
      throw new NoClassDefFoundError(
        `${this.type.getName()} could not be used, because its static initializer failed.`,
      );
    void this.type.runtime;
    this.#state = 'begun';
    try {
      if (!this.type.isInterface()) for (const each of this.#initializedFirst()) each.initialize();
      this.#emitted!.initializeClass();
    } catch (error) {
      this.#state = 'failed';
      const cause = caught(error);
      throw cause instanceof JavaError ? cause : new ExceptionInInitializerError(null, cause);
    }
  }

  /** Its superclass, and those of its interfaces that have default methods. */
  #initializedFirst(): Class[] {
    const hasDefaults = (each: Class): boolean =>
      each.isInterface() && each.getDeclaredMethods().some(({ descriptor }) => descriptor.optional);
    return [
      this.type.getSuperclass()!,
      ...[...this.type.supertypes()].filter((each) => running.has(each) && hasDefaults(each)),
    ];
  }
}

/** TypeScript, and the container, construct it with `new` and the values that they have. */
function runtimeFor(type: Class, base: Runtime | undefined): Runtime {
  function runtime(...args: unknown[]): unknown {
    const constructor = overloadFor(type.getDeclaredConstructors(), args);
    return constructor.create(new.target as unknown as Runtime, argumentsToJava(constructor, args));
  }
  if (base) {
    Object.setPrototypeOf(runtime, base);
    Object.setPrototypeOf(runtime.prototype, base.prototype as object);
  }
  return Object.defineProperty(runtime, 'name', { value: type.getSimpleName() }) as unknown as Runtime;
}
