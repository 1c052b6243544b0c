package demo;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

@Aspect
class Guard {
  @Before("execution(* demo.Vault.open(..))")
  void check() {
    System.out.println("Your pass, please");
  }
}
