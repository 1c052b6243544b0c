package demo;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.*;

class LineBusy extends RuntimeException {}

class Modem {
  private int tries;

  String dial() {
    if (++tries < 2) throw new LineBusy();
    return "connected";
  }
}

@Aspect
class Operator {
  @AfterThrowing(pointcut = "execution(* dial())",
    throwing = "busy")
  void apologise(LineBusy busy) {
    System.out.println("Sorry, the line is busy");
  }
}
