import { DefaultListableBeanFactory, type BeanFactory } from '../beans/index.ts';
import type { Resource } from '../context/index.ts';
import { tracer } from '../trace/index.ts';
import { XmlBeanDefinitionReader } from './xml-bean-definition-reader.ts';

/**
 * A bean factory that reads one XML file. Spring 6 removed it.
 * @java org.springframework.beans.factory.xml
 */
export class XmlBeanFactory extends DefaultListableBeanFactory {
  constructor(resource: Resource, parent: BeanFactory | null = null) {
    super(parent);
    tracer?.problem('info', {
      code: 'removed-feature',
      message: 'XmlBeanFactory was removed in Spring 6.0. It works here as it last did.',
      subject: 'XmlBeanFactory',
      source: tracer.locate(new Error()),
      fix: { title: 'Use a DefaultListableBeanFactory with an XmlBeanDefinitionReader, or an application context.' },
    });
    new XmlBeanDefinitionReader(this).loadBeanDefinitions(resource);
  }
}
