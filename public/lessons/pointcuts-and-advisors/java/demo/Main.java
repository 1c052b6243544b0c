package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Fridge fridge = context.getBean(Fridge.class);
    fridge.takeMilk();
    fridge.takeCake();
    fridge.putBack();
    fridge.stocktake();
  }
}
