// Two advisor creators can each keep to the advisors with their own prefix, and a bean that no advisor matches gets no proxy.
package demo;

import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class Tag extends NameMatchMethodPointcutAdvisor {

  Tag(String name, int order) {
    setMappedName("say");
    setOrder(order);
    setAdvice((MethodInterceptor) call -> name + "(" + call.proceed() + ")");
  }
}

class Word {

  public String say() {
    return "word";
  }
}

class Mute {

  public void nod() {}
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    System.out.println(context.getBean(Word.class).say() + " " + AopUtils.isAopProxy(context.getBean(Mute.class)));
    System.out.println(context.getBean("red", DefaultAdvisorAutoProxyCreator.class).getAdvisorBeanNamePrefix());
  }
}
