// A ChildBeanDefinition inherits scope, values and callbacks, and takes laziness, depends-on and autowiring only from itself.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.ChildBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;

class Lamp {

  String colour;
  int watts;

  public void setColour(String c) {
    colour = c;
  }

  public void setWatts(int w) {
    watts = w;
  }

  void on() {
    System.out.println("on " + colour + " " + watts);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericApplicationContext();
    var parent = new RootBeanDefinition(Lamp.class);
    parent.setAbstract(true);
    parent.setLazyInit(true);
    parent.setDependsOn("missing");
    parent.setInitMethodName("on");
    parent.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_BY_NAME);
    parent.getPropertyValues().add("colour", "red").add("watts", 40);
    context.registerBeanDefinition("template", parent);
    var child = new ChildBeanDefinition("template", new MutablePropertyValues(Map.of("watts", "60")));
    child.setLazyInit(false);
    context.registerBeanDefinition("lamp", child);
    context.refresh();
    var merged = (AbstractBeanDefinition) context.getBeanFactory().getMergedBeanDefinition("lamp");
    System.out.println(
      merged.getScope() +
        " " +
        merged.isLazyInit() +
        " " +
        merged.getAutowireMode() +
        " " +
        Arrays.toString(merged.getDependsOn())
    );
    System.out.println(merged.getPropertyValues());
    System.out.println(merged.getPropertyValues().getPropertyValue("watts"));
    show("template", () -> context.getBean("template"));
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
