package demo;

import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
  public static void main(String[] args) {
    var kitchen = new DefaultListableBeanFactory();
    new XmlBeanDefinitionReader(kitchen)
      .loadBeanDefinitions("beans.xml");
    kitchen.getBean("toaster");
  }
}
