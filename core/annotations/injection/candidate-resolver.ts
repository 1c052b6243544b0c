import type { AutowireCandidateResolver, CandidateBean, DependencyDescriptor } from '../../beans/index.ts';
import { Method, Parameter, type AnnotatedElement } from '../../lang/index.ts';
import { Lazy } from '../definitions/annotations.ts';
import { findMerged } from '../metadata/merged.ts';
import { Autowired, Value } from './annotations.ts';
import { lazyDependency } from './lazy.ts';
import { Qualifiers } from './qualifiers.ts';

/** What the annotations of an injection point tell the factory: qualifiers, `@Value` and `@Lazy`. */
export class AnnotationCandidateResolver implements AutowireCandidateResolver {
  readonly qualifiers = new Qualifiers();

  rejection(candidate: CandidateBean, descriptor: DependencyDescriptor): string | null {
    const reasons = speakersFor(descriptor).map((element) => this.qualifiers.rejection(candidate, element));
    return reasons.find((reason) => reason !== null) ?? null;
  }

  hasQualifier(descriptor: DependencyDescriptor): boolean {
    return speakersFor(descriptor).some((element) => this.qualifiers.on(element).length > 0);
  }

  labelsWanted(descriptor: DependencyDescriptor): string[] | null {
    const element = speakersFor(descriptor).find((each) => this.qualifiers.on(each).length > 0);
    return element ? this.qualifiers.labelsWanted(element) : null;
  }

  labelsOf(candidate: CandidateBean): string[] {
    return this.qualifiers.labelsOf(candidate);
  }

  isRequired({ element }: DependencyDescriptor): boolean {
    return !element || findMerged(element, Autowired)?.attributes.required !== false;
  }

  suggestedName({ element }: DependencyDescriptor): string | null {
    const values = element ? this.qualifiers.on(element).map(({ attributes }) => attributes.value) : [];
    return values.find((value) => typeof value === 'string') ?? null;
  }

  suggestedValue({ element }: DependencyDescriptor): string | null {
    const own = element && findMerged(element, Value);
    const value = own ?? (element instanceof Parameter ? findMerged(element.getDeclaringExecutable(), Value) : null);
    return value ? String(value.attributes.value) : null;
  }

  lazyProxy(descriptor: DependencyDescriptor, beanName: string, resolve: () => unknown): unknown {
    if (!speakersFor(descriptor).some((element) => findMerged(element, Lazy)?.attributes.value)) return undefined;
    return lazyDependency(descriptor, beanName, resolve);
  }
}

/** The annotations of a constructor or a setter speak for its parameters. Those of a `@Bean` method are about its bean. */
function speakersFor({ element }: DependencyDescriptor): AnnotatedElement[] {
  if (!(element instanceof Parameter)) return element ? [element] : [];
  const executable = element.getDeclaringExecutable();
  const returnsSomething = executable instanceof Method && executable.getReturnType().getName() !== 'void';
  return returnsSomething ? [element] : [element, executable];
}
