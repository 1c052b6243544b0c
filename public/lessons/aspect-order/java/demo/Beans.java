package demo;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.*;
import org.springframework.core.annotation.Order;

class Archive {
  String fetch() {
    return "the secret recipe";
  }
}

@Aspect
@Order(1)
class Cache {
  private Object kept;

  @Around("execution(* fetch())")
  Object remember(ProceedingJoinPoint call)
      throws Throwable {
    System.out.println("Looking in the cache");
    if (kept == null) kept = call.proceed();
    return kept;
  }
}

@Aspect
@Order(2)
class Doorkeeper {
  @Before("execution(* fetch())")
  void checkPass() {
    System.out.println("Your pass, please");
  }
}
