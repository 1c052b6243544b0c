// A class proxy advises protected and package-visible methods, unless the pointcut asks for public ones or the method is in another package.
package demo;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;

class Safe extends demo.base.Box {

  public void open() {}

  protected void oil() {}

  void count() {}
}

@Aspect
class Watch {

  @Before("within(demo..*) && !within(Watch)")
  void any(JoinPoint point) {
    System.out.println("any " + point.getSignature().getName());
  }

  @Before("execution(public * demo.Safe.*(..))")
  void shown(JoinPoint point) {
    System.out.println("public " + point.getSignature().getName());
  }
}

@Configuration
@EnableAspectJAutoProxy
class Setup {}

public class Main {

  public static void main(String[] args) throws Exception {
    var safe = new AnnotationConfigApplicationContext(Setup.class, Watch.class, Safe.class).getBean(Safe.class);
    safe.open();
    safe.oil();
    safe.count();
    demo.base.Box.shake(safe);
  }
}
