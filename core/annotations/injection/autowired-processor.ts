import {
  BeanCreationException,
  BeansException,
  creationFailure,
  DependencyDescriptor,
  Injection,
  MutablePropertyValues,
  run,
  UnsatisfiedDependencyException,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
  type MergedBeanDefinitionPostProcessor,
  type MethodOverride,
  type PropertyValues,
  type RootBeanDefinition,
  type SmartInstantiationAwareBeanPostProcessor,
  type Steps,
} from '../../beans/index.ts';
import {
  Field,
  OPTIONAL,
  getClass,
  Ordered,
  toClass,
  type AnnotatedElement,
  type Class,
  type ClassConstructor,
  type ClassLike,
  type int,
  type Method,
  type PriorityOrdered,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { noteUncheckedRequired } from '../lifecycle/required-processor.ts';
import { findMerged, type Merged } from '../metadata/merged.ts';
import { Autowired, Inject, Lookup, Value } from './annotations.ts';
import { constructorsToAutowire } from './constructors.ts';
import { claimProperty, markedMembers, propertyOf, writeMember, type Marked } from './members.ts';

/**
 * Makes `@Autowired`, `@Value`, `@Inject` and `@Lookup` work.
 * @java org.springframework.beans.factory.annotation
 */
export class AutowiredAnnotationBeanPostProcessor
  implements
    SmartInstantiationAwareBeanPostProcessor,
    MergedBeanDefinitionPostProcessor,
    BeanFactoryAware,
    PriorityOrdered
{
  #annotationTypes: Class[] = [Autowired, Value, Inject].map((type) => toClass(type));
  #order: int = Ordered.LOWEST_PRECEDENCE - 2;
  #factory!: DefaultListableBeanFactory;
  /** The names of the beans for which each member has been filled. */
  readonly #filled = new Map<object, Set<string>>();
  readonly #members = new WeakMap<Class, Marked[]>();

  setAutowiredAnnotationType(type: Class | ClassLike): void {
    this.#annotationTypes = [toClass(type)];
  }
  setAutowiredAnnotationTypes(types: Set<Class> | ClassLike[]): void {
    this.#annotationTypes = [...types].map((type) => toClass(type));
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryBehind(beanFactory);
  }

  postProcessMergedBeanDefinition(_definition: RootBeanDefinition, beanType: Class, beanName: string): void {
    noteUncheckedRequired(this.#factory, beanType, beanName);
    for (const { member, mark } of tracer ? this.#membersOf(beanType) : []) {
      if (!member.isStatic()) continue;
      const reason = `${member.getName()} is static, so @${mark.type.getSimpleName()} does nothing: only instances are injected.`;
      tracer?.emit({ type: 'skipped', what: 'injection', bean: beanName, reason, source: mark.source });
    }
  }

  determineCandidateConstructors(beanClass: Class, beanName: string): ClassConstructor[] | null {
    this.#addLookups(beanClass, beanName);
    return constructorsToAutowire(beanClass, beanName, (constructor) => this.#markOf(constructor));
  }

  postProcessProperties(values: PropertyValues, bean: unknown, beanName: string): PropertyValues {
    return run(this.injectProperties(values, bean, beanName));
  }

  /** Injects an object that the container did not make. */
  processInjection(bean: unknown): void {
    this.postProcessProperties(new MutablePropertyValues(), bean, getClass(bean).getName());
  }

  /** @internal */
  *injectProperties(values: PropertyValues, bean: unknown, beanName: string): Steps<PropertyValues> {
    for (const marked of this.#membersOf(getClass(bean))) {
      if (marked.member.isStatic() || !claimProperty(marked, values, beanName)) continue;
      try {
        yield* this.#inject(marked, bean, beanName);
      } catch (error) {
        this.#factory.spi.tolerate(beanName, error);
      }
    }
    return values;
  }

  *#inject({ member, mark }: Marked, bean: unknown, beanName: string): Steps<void> {
    const required = mark.attributes.required !== false;
    const given: [Injection, unknown][] = [];
    const filled = this.#filled.get(member) ?? new Set<string>();
    for (const [descriptor, label] of pointsOf(member, getClass(bean), required)) {
      const injection = new Injection(beanName, 'autowired', label, descriptor.element?.source);
      injection.isRepeated = filled.has(beanName);
      const value = yield* this.#resolve(descriptor, injection);
      const isLeft =
        member instanceof Field
          ? member.getType().getName() !== OPTIONAL
          : !required && !descriptor.element?.isOptional();
      if (value === null && isLeft) {
        const outcome = member instanceof Field ? 'it keeps the value that it has' : 'the method is not called';
        const reason = `No bean matches ${descriptor}, which is optional, so ${outcome}.`;
        return tracer?.emit({ type: 'skipped', what: 'injection', bean: beanName, reason, source: injection.source });
      }
      // An optional parameter that gets nothing is left out, so that its default applies.
      given.push([injection, value ?? (descriptor.element?.isOptional() ? undefined : null)]);
    }
    this.#filled.set(member, filled.add(beanName));
    for (const [injection, value] of given) injection.deliver(value, bean);
    try {
      writeMember(
        member,
        bean,
        given.map(([, value]) => value),
      );
    } catch (error) {
      throw new BeanCreationException(
        beanName,
        `${member.getName()} threw an exception when it was called for injection.`,
        error,
        member,
      );
    }
  }

  *#resolve(descriptor: DependencyDescriptor, injection: Injection): Steps<unknown> {
    try {
      return (yield* this.#factory.spi.resolveDependency(descriptor, injection)) ?? null;
    } catch (error) {
      const Failure = error instanceof BeansException ? UnsatisfiedDependencyException : BeanCreationException;
      const subject = { name: injection.bean, definition: injection };
      throw creationFailure(
        subject,
        `the dependency for ${descriptor} cannot be resolved.`,
        error,
        injection.source,
        Failure,
      );
    }
  }

  #addLookups(type: Class, beanName: string): void {
    const definition = this.#factory.spi.inCreation(beanName)?.definition;
    if (!definition || definition.overridingClass) return;
    for (const { member, mark } of markedMembers(type, (each) => findMerged(each, toClass(Lookup)))) {
      const method = member.getName();
      const key = member.isWrittenInJava ? member.key : undefined;
      const isSame = (other: MethodOverride): boolean =>
        other.method === method && (other.kind !== 'lookup' || (other.key ?? key) === key);
      if (definition.options.methodOverrides.some(isSame)) continue;
      const bean = (mark.attributes.value as string) || null;
      definition.setOptions({
        methodOverrides: [
          ...definition.options.methodOverrides,
          { kind: 'lookup', method, key, bean, source: mark.source },
        ],
      });
    }
  }

  #membersOf(type: Class): Marked[] {
    let members = this.#members.get(type);
    if (!members) this.#members.set(type, (members = markedMembers(type, (member) => this.#markOf(member))));
    return members;
  }

  #markOf(element: AnnotatedElement): Merged | undefined {
    for (const type of this.#annotationTypes) {
      const mark = findMerged(element, type);
      if (mark) return mark;
    }
    return undefined;
  }
}

function pointsOf(member: Field | Method, within: Class, required: boolean): [DependencyDescriptor, label: string][] {
  if (member instanceof Field) return [[DependencyDescriptor.ofField(member, within, required), member.getName()]];
  return member
    .getParameters()
    .map((parameter) => [
      DependencyDescriptor.ofParameter(parameter, within, required),
      propertyOf(member) ?? `${member.getName()}(${parameter.getName()})`,
    ]);
}
