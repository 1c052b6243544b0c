package demo;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.*;
import org.springframework.context.annotation.*;

@Aspect
class Guard {
  @Before("execution(* open(..))")
  void checkBadge() {
    System.out.println("Badge checked");
  }

  @AfterReturning("execution(* open(..))")
  void signBook() {
    System.out.println("Book signed");
  }

  @AfterThrowing("execution(* open(..))")
  void raiseAlarm() {
    System.out.println("Alarm raised");
  }

  @After("execution(* open(..))")
  void lockUp() {
    System.out.println("Locked up");
  }
}

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Vault vault() {
    return new Vault();
  }

  @Bean
  Guard guard() {
    return new Guard();
  }
}
