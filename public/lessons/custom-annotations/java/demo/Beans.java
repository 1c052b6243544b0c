package demo;

import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface CurtainUp {}

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface CurtainDown {}

class Theatre {
  @CurtainUp
  void dimLights() {
    System.out.println("The lights dim");
  }

  @CurtainDown
  void sweep() {
    System.out.println("The stage is swept");
  }
}
