import type { Class, ClassLike } from './class.ts';
import type { AnnotationAttributes, AnnotationUse, AnnotationValue } from './descriptors.ts';
import type { SourceRange } from './source.ts';
import { adoptNew, ClassLoader, toClass } from './reflection.ts';

/** An annotation where it is used. Its attributes read as properties, with defaults filled in. */
export type Annotation<A = Record<string, unknown>> = A & {
  annotationType(): Class;
  /** @internal */
  readonly use: AnnotationUse;
};

/** Fits a class, a method, a field and a parameter. */
export type Decorator = (
  target: object,
  key?: string | symbol,
  descriptorOrIndex?: PropertyDescriptor | number,
) => void;

/** An attribute that holds an array takes a lone element too. */
type Given<V> = V extends (infer E)[] ? E | E[] : V;
/** Never a class: that is what an annotation with no parentheses is called with. */
type GivenAttributes<A> = { [K in keyof A]: Given<A[K]> } & { prototype?: never };
type LoneValue<A> = 'value' extends keyof A ? Given<A['value']> : never;

export interface AnnotationCall<A> {
  (argument?: LoneValue<A> | GivenAttributes<A>): Decorator;
  (target: object, key?: string | symbol, descriptorOrIndex?: PropertyDescriptor | number): void;
  readonly annotationName: string;
}

/** The value that plays an `@interface`: a decorator, its own class, and the type of a parameter bound to it. */
export type AnnotationType<A = unknown> = AnnotationCall<A> & Readonly<A>;

/** Declares an annotation. Meta-annotations follow its name. */
export function annotation<A = unknown>(name: string, ..._metaAnnotations: unknown[]): AnnotationType<A> {
  // The compile step reads annotations from the source and takes decorators out, so this only has to carry its name.
  const decorator = (): Decorator => () => undefined;
  return Object.assign(decorator, { annotationName: name }) as unknown as AnnotationType<A>;
}

/** Declares one of Spring's own annotations. `defaults` lists every attribute that has one. */
export function builtInAnnotation<A = unknown>(
  name: string,
  defaults: AnnotationAttributes = {},
  ...metaAnnotations: ({ annotationName: string } | AnnotationUse)[]
): AnnotationType<A> {
  const annotations = metaAnnotations.map((meta) =>
    'annotationName' in meta ? { type: meta.annotationName, attributes: {} } : meta,
  );
  ClassLoader.builtIn.define({ name, kind: 'annotation', origin: 'built-in', defaults, annotations });
  return annotation<A>(name);
}

export function isAnnotationType(value: unknown): value is AnnotationType {
  return typeof value === 'function' && Object.hasOwn(value, 'annotationName');
}

/** A class, a member or a parameter. */
export abstract class AnnotatedElement {
  #annotations?: Annotation[];
  #annotationTypes?: readonly Class[];

  /** @internal */
  abstract readonly descriptor: { name: string; annotations?: AnnotationUse[]; source?: SourceRange };
  /** @internal */
  abstract get loader(): ClassLoader;

  /** @internal */
  get source(): SourceRange | undefined {
    return this.descriptor.source;
  }

  getName(): string {
    return this.descriptor.name;
  }

  /** The annotations written on this element, in order. */
  getAnnotations(): Annotation[] {
    return (this.#annotations ??= (this.descriptor.annotations ?? []).map((use) => instantiate(use, this.loader)));
  }

  getAnnotation<A>(type: AnnotationCall<A>): Annotation<Required<A>> | null;
  getAnnotation(type: ClassLike): Annotation | null;
  getAnnotation(type: ClassLike): Annotation | null {
    if (!this.descriptor.annotations) return null;
    const at = this.#typesOfAnnotations().indexOf(toClass(type));
    return at < 0 ? null : this.getAnnotations()[at];
  }

  isAnnotationPresent(type: ClassLike): boolean {
    return this.getAnnotation(type) !== null;
  }

  /** @internal Whether it has the annotation, or one that leads to it. This is much cheaper than reading them. */
  carries(wanted: Class): boolean {
    if (!this.descriptor.annotations) return false;
    for (const type of this.#typesOfAnnotations()) if (withMetaTypes(type).has(wanted)) return true;
    return false;
  }

  #typesOfAnnotations(): readonly Class[] {
    return (this.#annotationTypes ??= (this.descriptor.annotations ?? []).map(({ type }) => this.loader.resolve(type)));
  }

  /** Like `getAnnotation`, but looks through meta-annotations too, nearest first. */
  findAnnotation<A>(type: AnnotationCall<A>): Annotation<Required<A>> | null;
  findAnnotation(type: ClassLike): Annotation | null;
  findAnnotation(type: ClassLike): Annotation | null {
    if (!this.descriptor.annotations) return null;
    const wanted = toClass(type);
    if (!this.carries(wanted)) return null;
    return (
      this.getAnnotation(wanted) ??
      this.getAnnotationsWithMeta().find((present) => present.annotationType() === wanted) ??
      null
    );
  }

  /** Its annotations, then theirs, and so on. */
  getAnnotationsWithMeta(): Annotation[] {
    const found = new Set(this.getAnnotations());
    for (const present of found) for (const meta of present.annotationType().getAnnotations()) found.add(meta);
    return [...found];
  }
}

const metaTypes = new WeakMap<Class, Set<Class>>();

/** An annotation's class, those of its annotations, and so on. */
function withMetaTypes(type: Class): ReadonlySet<Class> {
  let all = metaTypes.get(type);
  if (!all) {
    metaTypes.set(type, (all = new Set([type])));
    for (const each of all) for (const meta of each.getAnnotations()) all.add(meta.annotationType());
  }
  return all;
}

function instantiate(use: AnnotationUse, loader: ClassLoader): Annotation {
  const type = loader.resolve(use.type);
  const defaults = type.descriptor.defaults ?? {};
  const attributes: Record<string, unknown> = { ...defaults, ...use.attributes };
  for (const name in attributes) {
    const value = attributes[name] as AnnotationValue;
    const isLone = Array.isArray(defaults[name]) && !Array.isArray(value);
    if (isLone || typeof value === 'object') attributes[name] = resolveValue(isLone ? [value] : value, loader);
  }
  Object.defineProperty(attributes, 'annotationType', { value: () => type });
  const made = Object.defineProperty(attributes, 'use', { value: use }) as Annotation;
  return type.isInterface() ? adoptNew(made, type) : made;
}

/** An annotation that is written on nothing, as one inside another is. */
export function annotationOf(type: Class, attributes: object = {}): Annotation {
  return Object.assign(instantiate({ type: type.getName(), attributes: {} }, type.loader), attributes);
}

function resolveValue(value: AnnotationValue, loader: ClassLoader): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((element) => resolveValue(element, loader));
  if ('class' in value) return loader.resolve(value.class);
  return Object.fromEntries(Object.entries(value.attributes).map(([name, each]) => [name, resolveValue(each, loader)]));
}
