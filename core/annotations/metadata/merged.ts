// Annotations as Spring reads them: through meta-annotations, with aliases and overrides applied.
import { declarationsOf } from '../../aop/index.ts';
import {
  builtInAnnotation,
  Class,
  Method,
  NestedRuntimeException,
  toClass,
  type AnnotatedElement,
  type Annotation,
  type AnnotationCall,
  type AnnotationType,
  type ClassLike,
  type SourceRange,
} from '../../lang/index.ts';
import { NONE } from '../../lang/lists.ts';
import { AliasFor, aliasesOf, mirrorsOf } from './aliases.ts';

/** Makes an annotation on a class count for its subclasses too. */
export const Inherited: AnnotationType = builtInAnnotation('java.lang.annotation.Inherited');

/** @java org.springframework.core.annotation */
export class AnnotationConfigurationException extends NestedRuntimeException {}

type Attributes = Record<string, unknown>;

/** A class that is given to an annotation reads as a `Class`. */
type Read<V> = V extends (infer E)[] ? Read<E>[] : V extends ClassLike ? Class : V;
export type AttributesOf<A> = { [K in keyof A]-?: Read<Exclude<A[K], undefined>> };

export interface Merged<A = Attributes> {
  type: Class;
  attributes: A;
  /** The annotation that this one is a meta-annotation of. */
  via: Merged | null;
  /** Where the annotation that led here is written on the element. */
  source?: SourceRange;
}

const cache = new WeakMap<AnnotatedElement, Merged[]>();

/** The element's annotations, then theirs, and so on. A class also has those that it inherits. */
export function mergedAnnotations(element: AnnotatedElement): Merged[] {
  if (!element.descriptor.annotations && !(element instanceof Class)) return NONE;
  let all = cache.get(element);
  if (all) return all;
  all = writtenOn(element).map((written) => merge(written, null));
  for (const parent of all) {
    for (const meta of parent.type.getAnnotations()) {
      const type = meta.annotationType();
      if (!isBookkeeping(type) && !leadsThrough(parent, type)) all.push(merge(meta, parent));
    }
  }
  cache.set(element, all);
  return all;
}

export function findAllMerged<A>(element: AnnotatedElement, type: AnnotationCall<A>): Merged<AttributesOf<A>>[];
export function findAllMerged(element: AnnotatedElement, type: ClassLike): Merged[];
export function findAllMerged(element: AnnotatedElement, type: ClassLike): Merged[] {
  const wanted = carriedBy(element, type);
  return wanted ? mergedAnnotations(element).filter((each) => each.type === wanted) : NONE;
}

export function findMerged<A>(element: AnnotatedElement, type: AnnotationCall<A>): Merged<AttributesOf<A>> | undefined;
export function findMerged(element: AnnotatedElement, type: ClassLike): Merged | undefined;
export function findMerged(element: AnnotatedElement, type: ClassLike): Merged | undefined {
  const wanted = carriedBy(element, type);
  return wanted && mergedAnnotations(element).find((each) => each.type === wanted);
}

/** The annotation's class, unless it is sure to be absent, which can be told without merging anything. */
function carriedBy(element: AnnotatedElement, type: ClassLike): Class | undefined {
  if (!element.descriptor.annotations && !(element instanceof Class)) return undefined;
  const wanted = toClass(type);
  if (!(element instanceof Class)) return element.carries(wanted) ? wanted : undefined;
  for (const each of element.hierarchy()) if (each.carries(wanted)) return wanted;
  return undefined;
}

/** Also looks at the supertypes of a class, and at the methods that a method overrides. */
export function findInHierarchy<A>(
  element: AnnotatedElement,
  type: AnnotationCall<A>,
): Merged<AttributesOf<A>> | undefined;
export function findInHierarchy(element: AnnotatedElement, type: ClassLike): Merged | undefined;
export function findInHierarchy(element: AnnotatedElement, type: ClassLike): Merged | undefined {
  if (element instanceof Method && !element.getDeclaringClass().hasAnnotatedMembers()) return undefined;
  for (const each of hierarchyOf(element)) {
    const found = findMerged(each, type);
    if (found) return found;
  }
  return undefined;
}

/** Each use of a repeatable annotation, whether it is written alone or inside its container. */
export function findRepeated<A>(
  element: AnnotatedElement,
  type: AnnotationCall<A>,
  container: ClassLike,
): Merged<AttributesOf<A>>[] {
  const [wanted, holder] = [toClass(type), toClass(container)];
  const found = mergedAnnotations(element).flatMap((each) => {
    if (each.type !== holder) return each.type === wanted ? [each] : [];
    const nested = each.attributes.value as Attributes[];
    return nested.map((given) => ({ ...each, type: wanted, attributes: nestedAttributes(wanted, given, each.source) }));
  });
  return found as Merged<AttributesOf<A>>[];
}

/** A nested annotation is a plain object, which has no defaults yet. */
export function nestedAttributes(type: Class, given: Attributes, source?: SourceRange): Attributes {
  const attributes: Attributes = { ...type.descriptor.defaults };
  assign(type, attributes, given, source);
  return attributes;
}

/** The annotation as it is written on the element, from which this one was reached. */
export function rootOf(merged: Merged<unknown>): Merged<unknown> {
  return merged.via ? rootOf(merged.via) : merged;
}

function hierarchyOf(element: AnnotatedElement): Iterable<AnnotatedElement> {
  if (element instanceof Class) return element.supertypes();
  return element instanceof Method ? declarationsOf(element) : [element];
}

function writtenOn(element: AnnotatedElement): Annotation[] {
  let written = element.getAnnotations();
  for (const superclass of element instanceof Class ? element.hierarchy().slice(1) : NONE) {
    for (const candidate of superclass.getAnnotations()) {
      const type = candidate.annotationType();
      const isHidden = written.some((nearer) => nearer.annotationType() === type);
      if (!isHidden && type.isAnnotationPresent(Inherited)) written = [...written, candidate];
    }
  }
  return written;
}

function isBookkeeping(type: Class): boolean {
  return type.getName() === AliasFor.annotationName || type.getName().startsWith('java.lang.');
}

function leadsThrough(merged: Merged | null, type: Class): boolean {
  return merged !== null && (merged.type === type || leadsThrough(merged.via, type));
}

function merge(written: Annotation, via: Merged | null): Merged {
  const type = written.annotationType();
  const source = via ? via.source : written.use.source;
  const attributes: Attributes = { ...written };
  const stated = Object.keys(written.use.attributes);
  if (stated.length > 0) assign(type, attributes, Object.fromEntries(stated.map((k) => [k, written[k]])), source);
  // The annotation that is nearest to the element comes last, so it has the last word.
  for (let outer = via; outer; outer = outer.via) {
    for (const { on, target, attribute } of aliasesOf(outer.type)) {
      const value = outer.attributes[on];
      if (target === type && value !== undefined) assign(type, attributes, { [attribute]: value }, source);
    }
  }
  return { type, attributes, via, source };
}

/** Sets each given attribute and its mirrors. One that is given its default gives way to a mirror that is not. */
function assign(type: Class, attributes: Attributes, given: Attributes, source?: SourceRange): void {
  const defaults = type.descriptor.defaults ?? {};
  const shaped = (name: string, value: unknown): unknown =>
    Array.isArray(defaults[name]) && !Array.isArray(value) ? [value] : value;
  for (const name of Object.keys(given)) {
    const mirrors = mirrorsOf(type, name);
    const stated = mirrors.filter((each) => each in given && !areEqual(shaped(each, given[each]), defaults[each]));
    const [chosen = name] = stated;
    const rival = stated.find((each) => !areEqual(shaped(each, given[each]), shaped(each, given[chosen])));
    if (rival) {
      throw new AnnotationConfigurationException(
        `In @${type.getSimpleName()}, ${chosen} and ${rival} are aliases for each other, but are given different values.`,
      ).diagnosed({ code: 'invalid-annotation', source, fix: { title: 'Keep only one of them.' } });
    }
    for (const mirror of mirrors) attributes[mirror] = shaped(mirror, given[chosen]);
  }
}

/** Whether two values of an attribute are the same. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a instanceof Class || b instanceof Class)
    return false;
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([k, v]) => areEqual(v, (b as Attributes)[k]));
}

/** As its file would write it: `@Qualifier('green')`. */
export function describeAnnotation(use: Merged<unknown>): string {
  const { type, attributes } = use;
  const isJava = rootOf(use).source?.file.endsWith('.java') === true;
  const defaults = type.descriptor.defaults ?? {};
  const stated = Object.entries(attributes as Attributes).filter(
    ([name, value]) => !areEqual(value, defaults[name]) && mirrorsOf(type, name).toSorted().at(-1) === name,
  );
  const isLone = stated.length === 1 && stated[0][0] === 'value';
  const text = stated
    .map(([name, value]) => (isLone ? '' : name + (isJava ? ' = ' : ': ')) + describeValue(value, isJava))
    .join(', ');
  return `@${type.getSimpleName()}${text && `(${text})`}`;
}

function describeValue(value: unknown, isJava: boolean): string {
  if (Array.isArray(value)) {
    const listed = value.map((each) => describeValue(each, isJava)).join(', ');
    return value.length === 1 ? listed : isJava ? `{${listed}}` : `[${listed}]`;
  }
  if (value instanceof Class) return value.getSimpleName() + (isJava ? '.class' : '');
  if (typeof value === 'string') return isJava ? `"${value}"` : `'${value}'`;
  return typeof value === 'object' && value ? '…' : String(value);
}
