// Beans that fetch other beans on demand, so that their users need not know the container.
import { BeanAccess } from '../../aop/index.ts';
import {
  BeansException,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
  type InitializingBean,
  type ObjectFactory,
  type Provider,
} from '../../beans/index.ts';
import { javaString, type Properties } from '../../jdk/index.ts';
import {
  classOf,
  hollowInstance,
  IllegalArgumentException,
  toClass,
  UnsupportedOperationException,
  type Class,
  type ClassLike,
  type Method,
} from '../../lang/index.ts';
import { AbstractFactoryBean } from './abstract-factory-bean.ts';
import { required } from './required.ts';
import { implement } from '../../lang/implement.ts';

abstract class TargetFactoryBean<T> extends AbstractFactoryBean<T> {
  #targetName: string | null = null;
  #lookup?: BeanAccess;

  abstract override getObjectType(): Class;

  setTargetBeanName(name: string): void {
    this.#targetName = name;
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    this.#lookup = new BeanAccess(beanFactory);
  }

  protected createInstance(): T {
    const [name, lookup] = [required(this.#targetName, 'targetBeanName'), required(this.#lookup, 'beanFactory')];
    return implement(this.getObjectType(), (method) => lookup.get(name, `${method.getName()}()`)) as T;
  }
}

/**
 * Makes an ObjectFactory that looks one bean up by name on each call.
 * @java org.springframework.beans.factory.config
 */
export class ObjectFactoryCreatingFactoryBean extends TargetFactoryBean<ObjectFactory> {
  getObjectType(): Class {
    return classOf<ObjectFactory>();
  }
}

/**
 * Makes a Provider that looks one bean up by name on each call.
 * @java org.springframework.beans.factory.config
 */
export class ProviderCreatingFactoryBean extends TargetFactoryBean<Provider> {
  getObjectType(): Class {
    return classOf<Provider>();
  }
}

/**
 * Implements an interface whose methods look beans up: by the name that they are given, or else by their return type.
 * @java org.springframework.beans.factory.config
 */
export class ServiceLocatorFactoryBean implements FactoryBean<unknown>, BeanFactoryAware, InitializingBean {
  #interface: Class | null = null;
  #exceptionClass: Class | null = null;
  #mappings: Properties | null = null;
  #lookup?: BeanAccess;
  #locator: object | null = null;

  setServiceLocatorInterface(type: ClassLike): void {
    this.#interface = toClass(type);
  }
  setServiceLocatorExceptionClass(type: ClassLike): void {
    this.#exceptionClass = toClass(type);
  }
  setServiceMappings(mappings: Properties): void {
    this.#mappings = mappings;
  }
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#lookup = new BeanAccess(beanFactory);
  }

  afterPropertiesSet(): void {
    const type = required(this.#interface, 'serviceLocatorInterface');
    if (!type.isInterface() && !type.isStandIn())
      throw new IllegalArgumentException(`${type.getName()} is not an interface.`);
    this.#locator = type.isStandIn()
      ? hollowInstance(type)
      : implement(type, (method, args) => this.#locate(method, args));
  }

  getObject(): unknown {
    return this.#locator;
  }
  getObjectType(): Class | null {
    return this.#interface;
  }
  isSingleton(): boolean {
    return true;
  }

  #locate(method: Method, [key]: unknown[]): unknown {
    if (method.getParameterCount() > 1 || method.getReturnType().getName() === 'void') {
      throw new UnsupportedOperationException(
        `${method} cannot be a service locator method: it must return a bean, and take at most a bean name.`,
      );
    }
    const lookup = required(this.#lookup, 'beanFactory');
    const given = key == null ? '' : javaString(key);
    try {
      const name =
        (this.#mappings?.getProperty(given) ?? given) || lookup.factory.spi.resolveBeanName(method.getReturnType());
      return lookup.factory.spi.adaptBeanInstance(
        name,
        lookup.get(name, `${method.getName()}()`),
        method.getReturnType(),
      );
    } catch (error) {
      throw this.#exceptionClass && error instanceof BeansException ? translated(error, this.#exceptionClass) : error;
    }
  }
}

function translated(error: BeansException, type: Class): unknown {
  const [constructor] = type
    .getDeclaredConstructors()
    .toSorted((a, b) => b.getParameterCount() - a.getParameterCount());
  const args = constructor.getParameterTypes().map((each) => (each.isInstance(error.message) ? error.message : error));
  return constructor.newInstance(...(args.length > 0 ? args : [error.message, error]));
}
