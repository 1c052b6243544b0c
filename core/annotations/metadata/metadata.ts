// What conditions, selectors and filters are told about a class or a method.
import { addToGroup } from '../../lang/groups.ts';
import { Class, toClass, type AnnotatedElement, type Method } from '../../lang/index.ts';
import { attributesOf, type AnnotationAttributes, type AnnotationName } from './attributes.ts';
import { mergedAnnotations, rootOf, type Merged } from './merged.ts';

/**
 * The annotations of a class or a method, meta-annotations included.
 * @java org.springframework.core.type
 */
export class AnnotatedTypeMetadata {
  /** @internal */
  constructor(
    /** @internal */
    readonly element: AnnotatedElement,
  ) {}

  isAnnotated(annotationName: AnnotationName): boolean {
    return named(this.element, annotationName).length > 0;
  }

  /** Null if the annotation is absent. */
  getAnnotationAttributes(annotationName: AnnotationName, classValuesAsString: boolean = false): AnnotationAttributes {
    const attributes = attributesOf(named(this.element, annotationName)[0]);
    for (const [name, value] of (classValuesAsString && attributes) || []) attributes.set(name, withClassNames(value));
    return attributes;
  }

  /** The values that each attribute has over all uses of the annotation. Null if it is absent. */
  getAllAnnotationAttributes(annotationName: AnnotationName): Map<string, unknown[]> | null {
    const values = new Map<string, unknown[]>();
    const uses = named(this.element, annotationName);
    for (const [name, value] of uses.flatMap(({ attributes }) => Object.entries(attributes)))
      addToGroup(values, name, value);
    return uses.length > 0 ? values : null;
  }
}

/** @java org.springframework.core.type */
export class MethodMetadata extends AnnotatedTypeMetadata {
  /** @internal */
  declare readonly element: Method;

  getMethodName(): string {
    return this.element.getName();
  }
  getDeclaringClassName(): string {
    return this.element.getDeclaringClass().getName();
  }
  getReturnTypeName(): string {
    return this.element.getReturnType().getName();
  }
  isAbstract(): boolean {
    return this.element.isAbstract();
  }
  isStatic(): boolean {
    return this.element.isStatic();
  }
  isFinal(): boolean {
    return this.element.isFinal();
  }
  isOverridable(): boolean {
    return !this.isStatic() && !this.isFinal() && this.element.getVisibility() !== 'private';
  }
}

/**
 * A class and its annotations.
 * @java org.springframework.core.type
 */
export class AnnotationMetadata extends AnnotatedTypeMetadata {
  /** @internal */
  declare readonly element: Class;

  getClassName(): string {
    return this.element.getName();
  }
  isInterface(): boolean {
    return this.element.isInterface();
  }
  isAnnotation(): boolean {
    return this.element.isAnnotation();
  }
  isAbstract(): boolean {
    return this.element.isAbstract();
  }
  isConcrete(): boolean {
    return !this.isAbstract();
  }
  isFinal(): boolean {
    return this.element.isFinal();
  }
  isIndependent(): boolean {
    return !this.element.descriptor.local;
  }
  hasEnclosingClass(): boolean {
    return this.getEnclosingClassName() !== null;
  }
  getEnclosingClassName(): string | null {
    return /^(.+)\$[^$]+$/.exec(this.getClassName())?.[1] ?? null;
  }
  hasSuperClass(): boolean {
    return this.element.getSuperclass() !== null;
  }
  getSuperClassName(): string | null {
    return this.element.getSuperclass()?.getName() ?? null;
  }
  getInterfaceNames(): string[] {
    return this.element.getInterfaces().map((type) => type.getName());
  }

  getAnnotationTypes(): Set<string> {
    return new Set(mergedAnnotations(this.element).flatMap(({ type, via }) => (via ? [] : type.getName())));
  }

  getMetaAnnotationTypes(annotationName: string): Set<string> {
    const metas = mergedAnnotations(this.element).filter((each) => each.via);
    return new Set(
      metas.flatMap((each) => (rootOf(each).type.getName() === annotationName ? each.type.getName() : [])),
    );
  }

  hasAnnotation(annotationName: AnnotationName): boolean {
    return named(this.element, annotationName).some(({ via }) => !via);
  }
  hasMetaAnnotation(annotationName: AnnotationName): boolean {
    return named(this.element, annotationName).some(({ via }) => via);
  }
  hasAnnotatedMethods(annotationName: AnnotationName): boolean {
    return this.getAnnotatedMethods(annotationName).size > 0;
  }

  getAnnotatedMethods(annotationName: AnnotationName): Set<MethodMetadata> {
    const methods = this.element.getDeclaredMethods().filter((method) => named(method, annotationName).length > 0);
    return new Set(methods.map((method) => new MethodMetadata(method)));
  }
}

export function metadataOf(element: Class | Method): AnnotatedTypeMetadata {
  return element instanceof Class ? new AnnotationMetadata(element) : new MethodMetadata(element);
}

function named(element: AnnotatedElement, name: AnnotationName): Merged[] {
  const wanted = typeof name === 'string' ? element.loader.resolve(name) : toClass(name);
  return mergedAnnotations(element).filter(({ type }) => type === wanted);
}

function withClassNames(value: unknown): unknown {
  return Array.isArray(value) ? value.map(withClassNames) : value instanceof Class ? value.getName() : value;
}
