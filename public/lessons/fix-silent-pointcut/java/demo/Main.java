package demo;

import demo.gate.Turnstile;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Turnstile gate = context.getBean(Turnstile.class);
    gate.pass();
    System.out.println(
      "A proxy? " + AopUtils.isAopProxy(gate));
  }
}
