import {
  creationFailure,
  DependencyDescriptor,
  Injection,
  run,
  type BeanFactory,
  type BeanFactoryAware,
  type DefaultListableBeanFactory,
  type InstantiationAwareBeanPostProcessor,
  type PropertyValues,
  type Steps,
} from '../../beans/index.ts';
import {
  builtInAnnotation,
  Field,
  getClass,
  hollowInstance,
  IllegalStateException,
  Ordered,
  toClass,
  type AnnotationType,
  type Class,
} from '../../lang/index.ts';
import { Lazy } from '../definitions/annotations.ts';
import { factoryBehind } from '../definitions/registries.ts';
import { InitDestroyAnnotationBeanPostProcessor } from '../lifecycle/init-destroy-processor.ts';
import { findMerged } from '../metadata/merged.ts';
import { Resource } from './annotations.ts';
import { lazyDependency } from './lazy.ts';
import { claimProperty, markedMembers, propertyOf, writeMember, type Marked } from './members.ts';

/** Called once the bean is injected, before `afterPropertiesSet` and the init method. */
export const PostConstruct: AnnotationType = builtInAnnotation('jakarta.annotation.PostConstruct');

/** Called when the bean's scope ends, before `destroy` and the destroy method. Never for a prototype. */
export const PreDestroy: AnnotationType = builtInAnnotation('jakarta.annotation.PreDestroy');

/** Only a JNDI directory has such names. */
const JNDI_NAME = /^(java:|(jdbc|jms|mail)\/)/;

/**
 * Makes `@PostConstruct`, `@PreDestroy` and `@Resource` work.
 * @java org.springframework.context.annotation
 */
export class CommonAnnotationBeanPostProcessor
  extends InitDestroyAnnotationBeanPostProcessor
  implements InstantiationAwareBeanPostProcessor, BeanFactoryAware
{
  #factory!: DefaultListableBeanFactory;
  #fallsBackOnType = true;
  readonly #members = new WeakMap<Class, Marked[]>();

  constructor() {
    super();
    this.setOrder(Ordered.LOWEST_PRECEDENCE - 3);
    this.setInitAnnotationType(PostConstruct);
    this.setDestroyAnnotationType(PreDestroy);
  }

  setFallbackToDefaultTypeMatch(fallback: boolean): void {
    this.#fallsBackOnType = fallback;
  }
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#factory = factoryBehind(beanFactory);
  }

  postProcessProperties(values: PropertyValues, bean: unknown, beanName: string): PropertyValues {
    return run(this.injectProperties(values, bean, beanName));
  }

  /** @internal */
  *injectProperties(values: PropertyValues, bean: unknown, beanName: string): Steps<PropertyValues> {
    for (const marked of this.#membersOf(getClass(bean))) {
      if (!claimProperty(marked, values, beanName)) continue;
      const { member } = marked;
      const injection = new Injection(beanName, 'autowired', propertyOf(member) ?? member.getName(), member.source);
      try {
        const descriptor = descriptorOf(marked, getClass(bean), injection.label);
        const value = findMerged(member, Lazy)?.attributes.value
          ? this.#lazily(marked, descriptor, injection)
          : yield* this.#resolve(marked, descriptor, injection);
        if (value == null) continue;
        injection.deliver(value, bean);
        writeMember(member, bean, [value]);
      } catch (error) {
        const what = `its @Resource ${injection.label} could not be injected.`;
        this.#factory.spi.tolerate(beanName, creationFailure({ name: beanName, definition: member }, what, error));
      }
    }
    return values;
  }

  #lazily(marked: Marked, descriptor: DependencyDescriptor, { bean, kind, label, source }: Injection): unknown {
    const getTarget = (): unknown => {
      const later = new Injection(bean, kind, label, source, this.#factory.spi.contextId);
      const value = run(this.#resolve(marked, descriptor, later));
      later.deliver(value);
      return value;
    };
    return lazyDependency(descriptor, bean, getTarget);
  }

  *#resolve({ mark }: Marked, descriptor: DependencyDescriptor, injection: Injection): Steps<unknown> {
    const factory = this.#factory;
    const { name: stated, lookup, mappedName } = mark.attributes as Record<string, string>;
    const name = stated ? (factory.spi.resolveEmbeddedValue(stated, injection) ?? stated) : injection.label;
    if (!factory.containsBean(name)) {
      if (factory.getBeanClassLoader().standIns && (lookup || mappedName || JNDI_NAME.test(name)))
        return hollowInstance(descriptor.type.raw);
      if (!stated && this.#fallsBackOnType) return yield* factory.spi.resolveDependency(descriptor, injection);
    }
    return factory.spi.adaptBeanInstance(
      name,
      yield* factory.spi.resolveBeanByName(name, injection),
      descriptor.type.raw,
    );
  }

  #membersOf(type: Class): Marked[] {
    let members = this.#members.get(type);
    if (!members) {
      members = markedMembers(type, (member) => findMerged(member, toClass(Resource)));
      members.forEach(validate);
      this.#members.set(type, members);
    }
    return members;
  }
}

function validate({ member, mark }: Marked): void {
  const hasOnePlace = member instanceof Field || member.getParameterCount() === 1;
  if (hasOnePlace && !member.isStatic()) return;
  const fault = hasOnePlace ? 'is static' : 'does not have exactly one parameter';
  throw new IllegalStateException(`@Resource cannot inject ${member.getName()}, which ${fault}.`).diagnosed({
    code: 'invalid-annotation',
    source: mark.source,
    fix: { title: 'Put it on an instance field or a setter.' },
  });
}

function descriptorOf({ member, mark }: Marked, within: Class, name: string): DependencyDescriptor {
  const declared =
    member instanceof Field
      ? DependencyDescriptor.ofField(member, within)
      : DependencyDescriptor.ofParameter(member.getParameters()[0], within);
  declared.name = name;
  const narrower = mark.attributes.type as Class | null;
  return narrower && declared.type.raw.isAssignableFrom(narrower) ? declared.with(narrower.type) : declared;
}
