package demo;

import java.lang.reflect.Method;
import org.springframework.aop.MethodBeforeAdvice;

class Fridge {
  public void takeMilk() {}

  public void takeCake() {}

  public void putBack() {}

  public void stocktake() {}
}

class Conscience implements MethodBeforeAdvice {
  @Override
  public void before(
      Method method, Object[] args, Object target) {
    System.out.println(method.getName() + "? Really?");
  }
}
