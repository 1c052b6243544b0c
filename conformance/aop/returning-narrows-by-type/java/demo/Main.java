// The type of the returning parameter decides which results are advised, with generics and primitives, and the result cannot be replaced.
package demo;

import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;

class Larder {

  public List<String> names() {
    return new ArrayList<>(List.of("jam"));
  }

  public List<Integer> counts() {
    return List.of(1);
  }

  public Object any(Object it) {
    return it;
  }

  public int size() {
    return 3;
  }

  public void clear() {}
}

@Aspect
class Watch {

  @AfterReturning(pointcut = "within(Larder)", returning = "all")
  Object a(List<String> all) {
    System.out.println("  texts " + all);
    all.add("tea");
    return List.of();
  }

  @AfterReturning(pointcut = "within(Larder)", returning = "number")
  void b(Number number) {
    System.out.println("  number " + number);
  }

  @AfterReturning(pointcut = "within(Larder)", returning = "number")
  void c(int number) {
    System.out.println("  int " + number);
  }

  @AfterReturning(pointcut = "within(Larder)", returning = "it")
  void d(Object it) {
    System.out.println("  object " + it);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var factory = new AspectJProxyFactory(new Larder());
    factory.addAspect(Watch.class);
    Larder larder = factory.getProxy();
    System.out.println(larder.names());
    System.out.println(larder.counts());
    System.out.println(larder.any(2L));
    System.out.println(larder.any(null));
    System.out.println(larder.size());
    larder.clear();
  }
}
