// The factory method aspectOf gives the container the very aspect that the weaver uses, so that it can be configured.
package demo;

import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    System.out.println(new demo.shop.Price().of(10));
    System.out.println(context.getBean("tax") == org.aspectj.lang.Aspects.aspectOf(demo.shop.Tax.class));
  }
}
