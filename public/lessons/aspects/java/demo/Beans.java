package demo;

import org.aspectj.lang.annotation.*;

class Lift {
  String goTo(int floor) {
    return "Floor " + floor;
  }

  void play(String tune) {}

  void halt() {}
}

@Aspect
class Attendant {
  @Pointcut("execution(* demo.Lift.*(..))")
  void inLift() {}

  @Before("inLift() && args(floor)")
  void announce(int floor) {
    System.out.println("Going to " + floor);
  }

  // Not yet advice.
  void repeat(String sign) {
    System.out.println(sign + ", mind the gap");
  }
}
