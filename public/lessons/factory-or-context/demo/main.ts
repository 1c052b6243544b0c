import { ClassPathXmlApplicationContext, DefaultListableBeanFactory, XmlBeanDefinitionReader } from 'beanscope';

export function main(): void {
  const kitchen = new DefaultListableBeanFactory();
  const reader = new XmlBeanDefinitionReader(kitchen);
  reader.loadBeanDefinitions('beans.xml');
  kitchen.getBean('toaster');
}
