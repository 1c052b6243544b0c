// The weaver is a bean with a well-known name that an aware bean is given, also when AspectJ's weaving is off.
package demo;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableLoadTimeWeaving;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.context.weaving.LoadTimeWeaverAware;
import org.springframework.instrument.classloading.LoadTimeWeaver;

class Mapper implements LoadTimeWeaverAware {

  LoadTimeWeaver weaver;

  public void setLoadTimeWeaver(LoadTimeWeaver weaver) {
    this.weaver = weaver;
  }
}

@Configuration
@EnableLoadTimeWeaving(aspectjWeaving = EnableLoadTimeWeaving.AspectJWeaving.DISABLED)
class Setup {}

public class Main {

  public static void main(String[] args) throws Exception {
    var xml = new ClassPathXmlApplicationContext("beans.xml");
    System.out.println(
      xml.getBean("loadTimeWeaver").getClass().getSimpleName() +
        " " +
        (xml.getBean(Mapper.class).weaver == xml.getBean("loadTimeWeaver"))
    );
    var annotated = new AnnotationConfigApplicationContext(Setup.class, Mapper.class);
    System.out.println(annotated.getBean(Mapper.class).weaver == annotated.getBean("loadTimeWeaver"));
    System.out.println(new AnnotationConfigApplicationContext(Mapper.class).getBean(Mapper.class).weaver);
  }
}
