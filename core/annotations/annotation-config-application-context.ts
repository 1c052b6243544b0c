import { DefaultListableBeanFactory } from '../beans/index.ts';
import { GenericApplicationContext, type BeanDefinitionCustomizer, type BeanRegistrar } from '../context/index.ts';
import { isClassLike, type Class, type ClassLike } from '../lang/index.ts';
import { contextNameGenerators } from './configuration/processor.ts';
import type { ScopeMetadataResolver } from './definitions/annotated-definition.ts';
import type { BeanNameGenerator } from './definitions/name-generators.ts';
import { AnnotatedBeanDefinitionReader } from './definitions/reader.ts';
import { ClassPathBeanDefinitionScanner } from './scanning/scanner.ts';

/**
 * A context of annotated classes. Given classes or packages it starts at once; given nothing it waits for `refresh()`.
 * @java org.springframework.context.annotation
 */
export class AnnotationConfigApplicationContext extends GenericApplicationContext {
  readonly #reader = new AnnotatedBeanDefinitionReader(this);
  readonly #scanner = new ClassPathBeanDefinitionScanner(this);

  constructor();
  constructor(beanFactory: DefaultListableBeanFactory);
  constructor(...componentClasses: (ClassLike | ClassLike[])[]);
  constructor(...basePackages: (string | string[])[]);
  constructor(...args: unknown[]) {
    const [first] = args;
    super(first instanceof DefaultListableBeanFactory ? first : new DefaultListableBeanFactory());
    if (args.length === 0 || first instanceof DefaultListableBeanFactory) return;
    for (const given of args.flat()) {
      if (typeof given === 'string') this.scan(given);
      else this.register(given as ClassLike);
    }
    this.refresh();
  }

  override register(...componentClasses: (ClassLike | ClassLike[])[]): void;
  override register(...registrars: BeanRegistrar[]): void;
  override register(...given: (ClassLike | ClassLike[] | BeanRegistrar)[]): void {
    for (const each of given.flat()) {
      if (isClassLike(each)) this.#reader.register(each);
      else super.register(each);
    }
  }

  scan(...basePackages: (string | string[])[]): void {
    this.#scanner.scan(...basePackages);
  }

  setBeanNameGenerator(generator: BeanNameGenerator): void {
    this.#reader.setBeanNameGenerator(generator);
    this.#scanner.setBeanNameGenerator(generator);
    contextNameGenerators.set(this.getBeanFactory(), generator);
  }

  setScopeMetadataResolver(resolver: ScopeMetadataResolver): void {
    this.#reader.setScopeMetadataResolver(resolver);
    this.#scanner.setScopeMetadataResolver(resolver);
  }

  /** @internal */
  protected override registerClass(
    name: string | null,
    type: Class,
    supplier: (() => unknown) | null,
    customizers: BeanDefinitionCustomizer[],
  ): void {
    this.#reader.registerClass(type, { name, supplier, customizers });
  }
}
