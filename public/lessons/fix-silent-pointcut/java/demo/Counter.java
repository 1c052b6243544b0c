package demo;

import org.aspectj.lang.annotation.*;

@Aspect
class Counter {
  @Before("execution(* demo.*.pass(..))")
  void count() {
    System.out.println("One more visitor");
  }
}
