// @Proxyable chooses one bean's kind of proxy, or its interfaces, whatever the default is.
package demo;

import java.util.List;
import java.util.TreeMap;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.ProxyType;
import org.springframework.context.annotation.Proxyable;

interface Pay {
  void pay();
}

interface Refund {
  void refund();
}

class Till implements Pay, Refund {

  public void pay() {}

  public void refund() {}
}

@Proxyable(ProxyType.TARGET_CLASS)
class Marked extends Till {}

@Aspect
class Watch {

  @Before("execution(* pay())")
  void note() {}
}

class Tills {

  @Bean
  Pay usual() {
    return new Till();
  }

  @Bean
  @Proxyable(ProxyType.INTERFACES)
  Pay faces() {
    return new Till();
  }

  @Bean
  @Proxyable(interfaces = Pay.class)
  Pay narrow() {
    return new Till();
  }
}

@EnableAspectJAutoProxy
class ByInterface {}

@EnableAspectJAutoProxy(proxyTargetClass = true)
class ByClass {}

public class Main {

  public static void main(String[] args) throws Exception {
    for (Class<?> setup : List.of(ByInterface.class, ByClass.class))
      new TreeMap<>(
        new AnnotationConfigApplicationContext(setup, Watch.class, Tills.class, Marked.class).getBeansOfType(Pay.class)
      ).forEach((name, bean) ->
        System.out.println(name + " " + AopUtils.isCglibProxy(bean) + " " + (bean instanceof Refund))
      );
  }
}
