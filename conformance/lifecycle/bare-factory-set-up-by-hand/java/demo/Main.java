// A plain factory knows no annotations, qualifiers or placeholders until each is plugged in by hand.
package demo;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.QualifierAnnotationAutowireCandidateResolver;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.CommonAnnotationBeanPostProcessor;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;

class Kettle {

  @Autowired
  @Qualifier("hot")
  StringBuilder water;

  @Value("${litres}")
  int litres;

  @PostConstruct
  void ready() {
    System.out.println("ready " + water + " " + litres);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var factory = new DefaultListableBeanFactory();
    for (String name : List.of("hot", "cold")) factory.registerSingleton(name, new StringBuilder(name));
    factory.registerBeanDefinition(
      "kettle",
      BeanDefinitionBuilder.rootBeanDefinition(Kettle.class).setScope("prototype").getBeanDefinition()
    );
    System.out.println(factory.getBean(Kettle.class).water);
    var injector = new AutowiredAnnotationBeanPostProcessor();
    injector.setBeanFactory(factory);
    factory.addBeanPostProcessor(injector);
    show("no resolver", () -> factory.getBean(Kettle.class).water);
    factory.setAutowireCandidateResolver(new QualifierAnnotationAutowireCandidateResolver());
    var configurer = new PropertySourcesPlaceholderConfigurer();
    var values = new Properties();
    values.put("litres", "2");
    configurer.setProperties(values);
    configurer.postProcessBeanFactory(factory);
    var common = new CommonAnnotationBeanPostProcessor();
    common.setBeanFactory(factory);
    factory.addBeanPostProcessor(common);
    factory.getBean(Kettle.class);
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
