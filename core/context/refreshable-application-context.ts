import { DefaultListableBeanFactory, type BeanNameAware, type InitializingBean } from '../beans/index.ts';
import { IllegalStateException } from '../lang/index.ts';
import { AbstractApplicationContext } from './abstract-application-context.ts';

/**
 * A context that reads its definitions from locations, into a new factory, each time that it is refreshed.
 * @java org.springframework.context.support
 */
export abstract class AbstractRefreshableConfigApplicationContext
  extends AbstractApplicationContext
  implements BeanNameAware, InitializingBean
{
  #factory: DefaultListableBeanFactory | null = null;
  #locations: string[] | null = null;
  #allowsOverriding = true;
  #allowsCycles = true;

  protected abstract loadBeanDefinitions(beanFactory: DefaultListableBeanFactory): void;

  getBeanFactory(): DefaultListableBeanFactory {
    if (this.#factory) return this.#factory;
    throw new IllegalStateException('The context has no bean factory: it is closed, or was never refreshed.').diagnosed(
      {
        code: 'context-not-active',
        fix: { title: 'Call refresh() first.' },
      },
    );
  }

  /** @internal It serves beans as long as it has a factory, even after a refresh has failed. */
  override get activeFactory(): DefaultListableBeanFactory {
    return this.#factory ?? super.activeFactory;
  }

  protected refreshBeanFactory(): void {
    this.#factory?.destroySingletons();
    this.#factory = new DefaultListableBeanFactory();
    this.take(this.#factory);
    this.customizeBeanFactory(this.#factory);
  }

  protected customizeBeanFactory(beanFactory: DefaultListableBeanFactory): void {
    beanFactory.setAllowBeanDefinitionOverriding(this.#allowsOverriding);
    beanFactory.setAllowCircularReferences(this.#allowsCycles);
  }

  /** @internal */
  protected override loadDefinitions(): void {
    this.phase('load-definitions', () => this.loadBeanDefinitions(this.getBeanFactory()));
  }

  protected override closeBeanFactory(): void {
    this.#factory = null;
  }

  /** Several are parted by commas, semicolons or white space. */
  setConfigLocation(location: string): void {
    this.setConfigLocations(...location.split(/[,;\s]+/).filter((each) => each !== ''));
  }

  setConfigLocations(...locations: string[]): void {
    this.#locations = locations.flat().map((each) => this.getEnvironment().resolveRequiredPlaceholders(each).trim());
  }

  getConfigLocations(): string[] {
    return this.#locations ?? this.getDefaultConfigLocations();
  }

  protected getDefaultConfigLocations(): string[] {
    return [];
  }

  setAllowBeanDefinitionOverriding(allow: boolean): void {
    this.#allowsOverriding = allow;
  }

  setAllowCircularReferences(allow: boolean): void {
    this.#allowsCycles = allow;
  }

  setBeanName(name: string): void {
    this.setId(name);
  }

  /** A context that is itself a bean refreshes when its properties are set. */
  afterPropertiesSet(): void {
    if (!this.isActive()) this.refresh();
  }
}
