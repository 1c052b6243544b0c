// Post-processors added in code run first and in the order of adding, whatever their Ordered says, and only in their own container.
package demo;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.PriorityOrdered;

class Note implements BeanPostProcessor, PriorityOrdered {

  final String name;
  final int order;

  Note(String name, int order) {
    this.name = name;
    this.order = order;
  }

  public int getOrder() {
    return order;
  }

  public Object postProcessBeforeInitialization(Object bean, String beanName) {
    if (bean instanceof StringBuilder) System.out.println(name + " sees " + beanName);
    return bean;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var parent = new GenericApplicationContext();
    parent.getBeanFactory().addBeanPostProcessor(new Note("late", 9));
    parent.getBeanFactory().addBeanPostProcessor(new Note("early", 1));
    parent.registerBean("found", Note.class, "found", -5);
    parent.registerBean("first", StringBuilder.class, () -> new StringBuilder());
    parent.refresh();
    var child = new GenericApplicationContext(parent);
    child.registerBean("second", StringBuilder.class, () -> new StringBuilder());
    child.refresh();
    var copy = new DefaultListableBeanFactory();
    copy.copyConfigurationFrom(parent.getBeanFactory());
    copy.registerBeanDefinition("third", new RootBeanDefinition(StringBuilder.class, () -> new StringBuilder()));
    copy.getBean("third");
  }
}
