package demo;

import org.aspectj.lang.annotation.*;

@Aspect
public class CoinSlot {
  @Before("execution(* demo.Jukebox.play(..))")
  public void charge() {
    System.out.println("One coin, please");
  }
}
