import type { Class } from '../../lang/index.ts';
import type { RootBeanDefinition } from '../definition/bean-definition.ts';
import type { DependencyDescriptor } from './dependency-descriptor.ts';

/** A bean that is of the wanted type. */
export interface CandidateBean {
  name: string;
  aliases: string[];
  /** An object that was registered as it is has an empty one. */
  definition: RootBeanDefinition;
  /** The definition behind a scoped proxy. */
  decorated: RootBeanDefinition | null;
  type: Class | null;
}

/** How annotations take part in autowiring. The factory itself knows only types. */
export interface AutowireCandidateResolver {
  /** Why the bean is not meant, as a clause that follows its name: `does not have @Qualifier("green")`. Else null. */
  rejection(candidate: CandidateBean, descriptor: DependencyDescriptor): string | null;
  hasQualifier(descriptor: DependencyDescriptor): boolean;
  /** Labels let an index find the few beans that may answer to a qualifier. Null if the place has none. */
  labelsWanted(descriptor: DependencyDescriptor): string[] | null;
  /** A bean that `rejection` would accept has one of those that are wanted. */
  labelsOf(candidate: CandidateBean): string[];
  isRequired(descriptor: DependencyDescriptor): boolean;
  /** The value of a qualifier, which may be a bean's name. */
  suggestedName(descriptor: DependencyDescriptor): string | null;
  /** The text of `@Value`. */
  suggestedValue(descriptor: DependencyDescriptor): string | null;
  /** A proxy that calls `resolve` when it is first used, or undefined if the place is not lazy. */
  lazyProxy(descriptor: DependencyDescriptor, beanName: string, resolve: () => unknown): unknown;
}
