export {
  AbstractXmlApplicationContext,
  BeanDefinitionParsingException,
  ClassPathXmlApplicationContext,
  FileSystemXmlApplicationContext,
  GenericXmlApplicationContext,
  XmlBeanDefinitionReader,
  XmlBeanDefinitionStoreException,
  XmlBeanFactory,
} from '../xml/index.ts';
