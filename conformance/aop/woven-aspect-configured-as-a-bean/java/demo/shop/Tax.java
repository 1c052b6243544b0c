package demo.shop;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

@Aspect
public class Tax {

  int rate;

  public void setRate(int rate) {
    this.rate = rate;
  }

  @Around("execution(int demo.shop.Price.of(int))")
  public Object add(ProceedingJoinPoint point) throws Throwable {
    return (Integer) point.proceed() + rate;
  }
}
