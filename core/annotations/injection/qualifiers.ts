// Whether a bean answers to the qualifiers of an injection point.
import type { CandidateBean, CandidateQualifier } from '../../beans/index.ts';
import { Class, toClass, type AnnotatedElement } from '../../lang/index.ts';
import { StandardQualifier } from '../definitions/stereotypes.ts';
import { areEqual, describeAnnotation, mergedAnnotations, type Merged } from '../metadata/merged.ts';
import { Qualifier } from './annotations.ts';

export class Qualifiers {
  readonly types = new Set<Class>([toClass(Qualifier), toClass(StandardQualifier)]);

  /** The annotations written on an element that are qualifiers, or have one as a meta-annotation. */
  on(element: AnnotatedElement): Merged[] {
    const all = mergedAnnotations(element);
    if (all.length === 0) return all;
    return all.filter((each) => !each.via && (this.isQualifier(each.type) || this.#metasOf(element, each).length > 0));
  }

  isQualifier(type: Class): boolean {
    return this.types.has(type) || type.getAnnotations().some((meta) => this.types.has(meta.annotationType()));
  }

  /** Why the bean does not match the element's qualifiers, or null if it does. */
  rejection(candidate: CandidateBean, element: AnnotatedElement): string | null {
    const unmet = this.on(element).find((wanted) => !this.#satisfies(candidate, element, wanted));
    return unmet ? `does not match ${describeAnnotation(unmet)}` : null;
  }

  /** A bean that answers to the element's qualifiers has one of these labels. */
  labelsWanted(element: AnnotatedElement): string[] {
    const [wanted] = this.on(element);
    const isQualifier = this.isQualifier(wanted.type);
    const metas = this.#metasOf(element, wanted).filter(({ attributes }) => !isQualifier || attributes.value);
    return [wanted, ...metas].flatMap(({ type, attributes }) => {
      const [name] = 'value' in attributes ? ['value'] : Object.keys(attributes);
      if (name === undefined) return type.getSimpleName();
      const label = textOf(attributes[name]);
      // `<qualifier>` has the defaults of its type without naming them.
      return label === textOf(type.descriptor.defaults?.[name]) ? [label, type.getSimpleName()] : label;
    });
  }

  /** All that a qualifier could know the bean by: its names, and the types and the values of its own qualifiers. */
  labelsOf(candidate: CandidateBean): string[] {
    const { qualifiers, attributes } = candidate.definition.options;
    const annotations = annotationsOf(candidate).filter(({ type }) => this.isQualifier(type));
    return [
      ...namesOf(candidate),
      ...(attributes?.values() ?? []),
      ...qualifiers.flatMap(({ type, attributes }) => [type.replace(/.*[.$]/, ''), ...attributes.values()]),
      ...annotations.flatMap(({ type, attributes }) => [type.getSimpleName(), ...Object.values(attributes)]),
    ].map(textOf);
  }

  #satisfies(candidate: CandidateBean, element: AnnotatedElement, wanted: Merged): boolean {
    const metas = this.#metasOf(element, wanted);
    if (!this.isQualifier(wanted.type)) return metas.every((meta) => answersTo(candidate, meta));
    if (answersTo(candidate, wanted)) return true;
    // A qualifier such as `@Offline` may stand for `@Qualifier('offline')`, but a bare `@Qualifier` only marks it.
    return metas.length > 0 && metas.every((meta) => meta.attributes.value && answersTo(candidate, meta));
  }

  #metasOf(element: AnnotatedElement, written: Merged): Merged[] {
    return mergedAnnotations(element).filter(({ via, type }) => via === written && this.isQualifier(type));
  }
}

function answersTo(candidate: CandidateBean, { type, attributes }: Merged): boolean {
  const declared = declaredQualifier(candidate, type);
  if (!declared && areEqual(annotationsOf(candidate).find((each) => each.type === type)?.attributes, attributes))
    return true;
  const wanted = Object.entries(attributes);
  if (wanted.length === 0) return declared !== undefined;
  return wanted.every(([name, expected]) => {
    const actual = declared?.attributes.get(name) ?? candidate.definition.getAttribute(name);
    if (actual == null && name === 'value' && namesOf(candidate).includes(expected as string)) return true;
    const effective = actual ?? (declared && type.descriptor.defaults?.[name]);
    return effective != null && textOf(effective) === textOf(expected);
  });
}

/** One that `<qualifier>` or code gave the definition. */
function declaredQualifier({ definition }: CandidateBean, type: Class): CandidateQualifier | undefined {
  return definition.options.qualifiers.findLast(
    (each) => each.type === type.getSimpleName() || type.loader.find(each.type) === type,
  );
}

function namesOf({ name, aliases }: CandidateBean): string[] {
  return [name.replace(/^&/, ''), ...aliases];
}

function annotationsOf({ definition, decorated, type }: CandidateBean): Merged[] {
  const own = decorated ?? definition;
  const madeClass = own.factoryMethodName ? null : own.beanClass;
  // The class of a proxy or of a generated subclass has no annotations of its own.
  const written = type?.hierarchy().find((each) => each.descriptor.origin !== 'generated');
  return [own.annotated, own.options.factoryMethods?.[0], written, madeClass]
    .flatMap((element) => (element ? mergedAnnotations(element) : []))
    .filter((each) => !each.via?.via);
}

/** XML gives every attribute as text. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(',');
  return value instanceof Class ? value.getName() : String(value);
}
