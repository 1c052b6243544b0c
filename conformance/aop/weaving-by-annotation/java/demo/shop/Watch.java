package demo.shop;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;

@Aspect
public class Watch {

  @Pointcut("execution(static * demo.shop.Maths.*(..))")
  public void sums() {}

  @Before("sums() && args(n)")
  public void before(JoinPoint point, int n) {
    System.out.println("before " + n + " " + point.getTarget() + " " + point.getKind());
  }

  @Around("sums()")
  public Object around(ProceedingJoinPoint point) throws Throwable {
    System.out.println("in");
    try {
      return point.proceed();
    } finally {
      System.out.println("out");
    }
  }

  @AfterReturning(pointcut = "sums()", returning = "result")
  public void returned(int result) {
    System.out.println("returned " + result);
  }

  @AfterThrowing(pointcut = "sums()", throwing = "failure")
  public void threw(RuntimeException failure) {
    System.out.println("threw");
  }

  @After("sums()")
  public void after() {
    System.out.println("after");
  }
}
