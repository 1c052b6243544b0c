// Readers of different formats may fill one GenericApplicationContext, and an import is relative even with a leading slash.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;

class Till {

  @Autowired
  @Qualifier("motto")
  String motto;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericApplicationContext();
    System.out.println(new XmlBeanDefinitionReader(context).loadBeanDefinitions("conf/all.xml"));
    new AnnotatedBeanDefinitionReader(context).register(Till.class);
    context.refresh();
    System.out.println(context.getBean(Till.class).motto);
    System.out.println(context.getBean("up"));
    System.out.println(context.getBeanDefinition("motto").getResourceDescription());
    show("again", () -> {
      context.refresh();
      return "refreshed";
    });
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}
