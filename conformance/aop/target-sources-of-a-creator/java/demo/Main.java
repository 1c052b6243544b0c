// An auto-proxy creator can be given creators of target sources, such as one that leaves a lazy bean unmade behind its proxy.
package demo;

import org.springframework.aop.support.AopUtils;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class Heavy {

  Heavy() {
    System.out.println("heavy made");
  }

  public String use() {
    return "used";
  }
}

class User {

  public void setHeavy(Heavy heavy) {
    System.out.println("given " + AopUtils.isAopProxy(heavy));
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    System.out.println("ready");
    System.out.println(context.getBean(Heavy.class).use());
  }
}
