// How a service finds the beans that it works with, and calls the user's.
import { qualifiedBeanNames } from '../../annotations/index.ts';
import {
  byContainer,
  factoryOf,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
  type BeanFactory,
  type DefaultListableBeanFactory,
} from '../../beans/index.ts';
import { javaString } from '../../jdk/index.ts';
import { didYouMean, IllegalStateException, isHollowObject, type Class, type SourceRange } from '../../lang/index.ts';

export class ServiceBeans {
  readonly factory: DefaultListableBeanFactory;

  /** `role` says what the service wants a bean for: `it runs @Async methods`. */
  constructor(
    factory: BeanFactory,
    private readonly role: string,
  ) {
    this.factory = factoryOf(factory);
  }

  get<T>(name: string, type: Class<T>): T {
    const bean = this.factory.spi.getBean(name, byContainer(this.role));
    return isHollowObject(bean) ? (bean as T) : this.factory.spi.adaptBeanInstance(name, bean, type);
  }

  /** The name of the only bean of the type, or of the primary one. Null when there is none, or no way to choose. */
  soleName(type: Class): string | null {
    return this.factory.spi.findBeanName(type);
  }

  namesOf(type: Class): string[] {
    return this.factory.spi.beanNamesIncludingAncestors(type);
  }

  /** The bean that has this name or this qualifier. */
  qualifiedName(qualifier: string, type: Class, source?: SourceRange): string {
    const { factory } = this;
    const fitting = qualifiedBeanNames(factory, type, qualifier);
    if (fitting.length > 1) throw new NoUniqueBeanDefinitionException(type, fitting);
    if (fitting.length > 0 || factory.containsBean(qualifier)) return fitting[0] ?? qualifier;
    const nearest = factory.spi.nearestBeanName(qualifier);
    throw new NoSuchBeanDefinitionException(qualifier).diagnosed({
      code: 'missing-bean',
      message: `No ${type.getSimpleName()} has the name or the qualifier '${qualifier}'.`,
      subject: qualifier,
      source,
      fix: nearest ? didYouMean(nearest) : { title: 'Define that bean, or take the name out.' },
    });
  }

  /** The one bean that configures the service, if there is one. */
  configurer<T>(type: Class<T>): T | undefined {
    const names = this.namesOf(type);
    if (names.length < 2) return names.length === 0 ? undefined : this.get(names[0], type);
    throw new IllegalStateException(
      `There may be one ${type.getSimpleName()}, and there are ${names.length}.`,
    ).diagnosed({
      code: 'ambiguous-bean',
      related: names.map((bean) => ({
        message: 'This is one.',
        bean,
        source: this.factory.spi.findDefinition(bean)?.source,
      })),
      fix: { title: 'Merge them into one.' },
    });
  }

  /** Whether code that is not here may supply a bean of the type. */
  mayBeUnseen(type: Class): boolean {
    return this.factory.spi.unseen.maySupply(type);
  }

  /** Replaces placeholders and expressions. It gives null where the value comes from something that is not here. */
  resolve(text: string, bean: string = '', source?: SourceRange): string | null {
    const { spi } = this.factory;
    const value = spi.evaluate(spi.resolveEmbeddedValue(text, { bean, source }) ?? '');
    return isHollowObject(value) ? null : value === null ? '' : javaString(value);
  }
}

type Arguments<F> = F extends (...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never[]) => infer R ? R : never;

/** Calls the one method of an interface. TypeScript may give a plain function in the place of the object. */
export function callOn<T extends object, K extends keyof T>(
  object: T,
  method: K,
  ...args: Arguments<T[K]>
): Result<T[K]> {
  const body = method in object ? object[method] : object;
  return Reflect.apply(body as (...args: unknown[]) => Result<T[K]>, object, args);
}
