package demo;

import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;

interface Singer {
  String sing();
}

class Tenor implements Singer {
  public String sing() {
    return "la la la";
  }
}

class Applause implements MethodInterceptor {
  @Override
  public Object invoke(MethodInvocation invocation)
      throws Throwable {
    System.out.println("Hush");
    Object result = invocation.proceed();
    System.out.println("Bravo!");
    return result;
  }
}
