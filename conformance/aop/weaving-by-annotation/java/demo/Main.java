// With an aop.xml the annotation turns weaving on by itself, and all five kinds of advice are woven into a static method.
package demo;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableLoadTimeWeaving;

@Configuration
@EnableLoadTimeWeaving
class Setup {}

public class Main {

  public static void main(String[] args) throws Exception {
    new AnnotationConfigApplicationContext(Setup.class);
    System.out.println(demo.shop.Maths.half(8));
    try {
      demo.shop.Maths.half(7);
    } catch (IllegalArgumentException e) {
      System.out.println("caught");
    }
  }
}
