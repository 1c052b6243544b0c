// Target sources that get their targets from a bean factory.
import { ThreadLocal } from '../../jdk/index.ts';
import {
  factoryOf,
  BeanDefinitionStoreException,
  type BeanFactory,
  type BeanFactoryAware,
  type DisposableBean,
} from '../../beans/index.ts';
import { classOf, IllegalStateException, toClass, type Class, type int } from '../../lang/index.ts';
import { DefaultIntroductionAdvisor, DelegatingIntroductionInterceptor } from '../advice/introductions.ts';
import { BeanAccess } from '../bean-access.ts';
import type { IntroductionAdvisor } from '../contracts/pointcut.ts';
import type { TargetSource } from '../contracts/proxy.ts';

/** @java org.springframework.aop.target */
export abstract class AbstractBeanFactoryBasedTargetSource implements TargetSource, BeanFactoryAware {
  #name = '';
  #type: Class | null = null;
  #beans!: BeanAccess;

  abstract getTarget(): unknown;

  setTargetBeanName(name: string): void {
    this.#name = name;
  }
  getTargetBeanName(): string {
    return this.#name;
  }
  setTargetClass(type: Class): void {
    this.#type = toClass(type);
  }
  getTargetClass(): Class | null {
    return (this.#type ??= this.#beans.placing('targetBeanName', () => this.getBeanFactory().getType(this.#name)));
  }
  setBeanFactory(factory: BeanFactory): void {
    if (!this.#name) throw new IllegalStateException('This target source needs a targetBeanName.');
    this.#beans = new BeanAccess(factory);
  }
  getBeanFactory(): BeanFactory {
    return this.#beans.factory;
  }
  isStatic(): boolean {
    return false;
  }

  /** @internal */
  protected lookUp(): unknown {
    return this.#beans.get(this.#name, 'targetBeanName');
  }
}

/**
 * Asks the factory for the bean at each call.
 * @java org.springframework.aop.target
 */
export class SimpleBeanTargetSource extends AbstractBeanFactoryBasedTargetSource {
  getTarget(): unknown {
    return this.lookUp();
  }
}

/**
 * Asks the factory for the bean at the first call, so that a lazy bean stays unmade until then.
 * @java org.springframework.aop.target
 */
export class LazyInitTargetSource extends AbstractBeanFactoryBasedTargetSource {
  #target: unknown;

  getTarget(): unknown {
    if (this.#target === undefined) this.postProcessTargetObject((this.#target = this.lookUp()));
    return this.#target;
  }
  protected postProcessTargetObject(_target: unknown): void {}
}

/** @java org.springframework.aop.target */
export abstract class AbstractPrototypeBasedTargetSource extends AbstractBeanFactoryBasedTargetSource {
  override setBeanFactory(factory: BeanFactory): void {
    super.setBeanFactory(factory);
    if (factory.isPrototype(this.getTargetBeanName())) return;
    const message = `This target source makes its own targets, so '${this.getTargetBeanName()}' must be a prototype.`;
    throw new BeanDefinitionStoreException(message).diagnosed({
      code: 'invalid-proxy',
      fix: { title: 'Give it scope="prototype".' },
    });
  }

  protected newPrototypeInstance(): unknown {
    return this.lookUp();
  }
  protected destroyPrototypeInstance(target: unknown): void {
    factoryOf(this.getBeanFactory()).destroyBean(this.getTargetBeanName(), target);
  }
}

/**
 * A new target for each call, destroyed after it.
 * @java org.springframework.aop.target
 */
export class PrototypeTargetSource extends AbstractPrototypeBasedTargetSource {
  getTarget(): unknown {
    return this.newPrototypeInstance();
  }
  releaseTarget(target: unknown): void {
    this.destroyPrototypeInstance(target);
  }
}

/** @java org.springframework.aop.target */
export interface ThreadLocalTargetSourceStats {
  getInvocationCount(): int;
  getHitCount(): int;
  getObjectCount(): int;
}

/**
 * A target for each thread.
 * @java org.springframework.aop.target
 */
export class ThreadLocalTargetSource
  extends AbstractPrototypeBasedTargetSource
  implements ThreadLocalTargetSourceStats, DisposableBean
{
  readonly #targets: unknown[] = [];
  readonly #target = new ThreadLocal<unknown>(() => this.#targets[this.#targets.push(this.newPrototypeInstance()) - 1]);
  #calls = 0;

  getTarget(): unknown {
    this.#calls++;
    return this.#target.get();
  }
  destroy(): void {
    for (const target of this.#targets.splice(0)) this.destroyPrototypeInstance(target);
    this.#target.remove();
  }
  getInvocationCount(): int {
    return this.#calls;
  }
  getHitCount(): int {
    return Math.max(0, this.#calls - this.#targets.length);
  }
  getObjectCount(): int {
    return this.#targets.length;
  }
  getStatsMixin(): IntroductionAdvisor {
    return new DefaultIntroductionAdvisor(
      new DelegatingIntroductionInterceptor(this),
      classOf<ThreadLocalTargetSourceStats>(),
    );
  }
}
