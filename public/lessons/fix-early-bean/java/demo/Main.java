package demo;

import java.util.List;
import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    for (String name : List.of("van", "bus")) {
      var vehicle = (Vehicle) context.getBean(name);
      System.out.println(name + ": " + vehicle.sticker);
    }
  }
}
