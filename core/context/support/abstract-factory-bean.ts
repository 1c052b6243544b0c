import {
  FactoryBeanNotInitializedException,
  type BeanFactory,
  type BeanFactoryAware,
  type DisposableBean,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import { getClass, IllegalStateException, toClass, type ClassLike } from '../../lang/index.ts';
import { implement } from '../../lang/implement.ts';

/**
 * The base of a FactoryBean: implement `createInstance`, which is called once, or each time if `singleton` is false.
 * @java org.springframework.beans.factory.config
 */
export abstract class AbstractFactoryBean<T = unknown>
  implements FactoryBean<T>, BeanFactoryAware, InitializingBean, DisposableBean
{
  #isSingleton = true;
  #beanFactory: BeanFactory | null = null;
  #shared?: { instance: T };
  #early?: T;

  abstract getObjectType(): ClassLike | null;
  protected abstract createInstance(): T;
  protected destroyInstance(_instance: T): void {}

  setSingleton(singleton: boolean): void {
    this.#isSingleton = singleton;
  }
  isSingleton(): boolean {
    return this.#isSingleton;
  }
  setBeanFactory(beanFactory: BeanFactory): void {
    this.#beanFactory = beanFactory;
  }
  protected getBeanFactory(): BeanFactory | null {
    return this.#beanFactory;
  }

  afterPropertiesSet(): void {
    if (this.#isSingleton) this.#shared = { instance: this.createInstance() };
  }

  getObject(): T {
    if (!this.#isSingleton) return this.createInstance();
    return this.#shared ? this.#shared.instance : (this.#early ??= this.earlyInstance());
  }

  destroy(): void {
    if (this.#shared) this.destroyInstance(this.#shared.instance);
  }

  /** @internal What a cycle is given: an object that passes its calls on once the real one exists. */
  protected earlyInstance(): T {
    const type = this.getObjectType();
    const name = getClass(this).getSimpleName();
    if (!type || !toClass(type).isInterface()) {
      throw new FactoryBeanNotInitializedException(
        `${name} is in a cycle, and cannot offer an early proxy because its object type is not an interface.`,
      );
    }
    return implement(toClass(type), (method, args) => {
      if (!this.#shared) throw new IllegalStateException(`${name} has not created its object yet.`);
      return method.invoke(this.#shared.instance, ...args);
    }) as T;
  }
}
