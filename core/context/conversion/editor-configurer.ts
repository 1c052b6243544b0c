import {
  factoryOf,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  type PropertyEditorRegistrar,
} from '../../beans/index.ts';
import type { PropertyEditor } from '../../jdk/index.ts';
import {
  ClassLoader,
  classOf,
  IllegalArgumentException,
  isClassLike,
  isHollowObject,
  Ordered,
  toClass,
  type Class,
  type ClassLike,
  type int,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';

/**
 * Registers property editors, which turn text into values of your own types.
 * @java org.springframework.beans.factory.config
 */
export class CustomEditorConfigurer implements BeanFactoryPostProcessor, Ordered {
  #editors: { type: Class; isArray: boolean; editor: () => PropertyEditor }[] = [];
  #registrars: PropertyEditorRegistrar[] = [];
  #order: int = Ordered.LOWEST_PRECEDENCE;
  #hasInstances = false;

  /** From each type to the class of its editor. Either may be a class or its name. */
  setCustomEditors(editors: Map<unknown, unknown>): void {
    this.#editors = [...editors].map(([key, value]) => {
      const isArray = typeof key === 'string' && key.endsWith('[]');
      return { type: classFrom(isArray ? key.slice(0, -2) : key), isArray, editor: this.#makerOf(value) };
    });
  }

  setPropertyEditorRegistrars(registrars: PropertyEditorRegistrar[]): void {
    this.#registrars = registrars;
  }
  setOrder(order: int): void {
    this.#order = order;
  }
  getOrder(): int {
    return this.#order;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    const { spi } = factoryOf(beanFactory);
    for (const registrar of this.#registrars)
      if (!isHollowObject(registrar)) beanFactory.addPropertyEditorRegistrar(registrar);
    for (const { type, isArray, editor } of this.#editors)
      spi.typeConverter[isArray ? 'addArrayEditor' : 'addEditor'](type, editor);
    if (!this.#hasInstances) return;
    tracer?.problem('info', {
      code: 'removed-feature',
      message: 'Since Spring 4.0, customEditors takes the classes of editors, and no longer beans.',
      source: spi.findDefinition(tracer.beanOf(this)?.bean ?? '')?.source,
      fix: { title: 'Name the class, or register the editor in a PropertyEditorRegistrar.' },
    });
  }

  #makerOf(given: unknown): () => PropertyEditor {
    if (typeof given !== 'string' && !isClassLike(given)) {
      this.#hasInstances = true;
      return () => given as PropertyEditor;
    }
    const type = classFrom(given);
    if (!classOf<PropertyEditor>().isAssignableFrom(type) && !type.hasUnknownSupertypes()) {
      throw new IllegalArgumentException(`${type.getName()} is not a PropertyEditor: extend PropertyEditorSupport.`);
    }
    return () => new type.runtime() as PropertyEditor;
  }
}

function classFrom(given: unknown): Class {
  return typeof given === 'string' ? ClassLoader.current.loadClass(given.trim()) : toClass(given as ClassLike);
}
