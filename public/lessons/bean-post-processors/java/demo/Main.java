package demo;

import java.util.List;
import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    for (String name : List.of("parrot", "mouse")) {
      Voice voice = context.getBean(name, Voice.class);
      System.out.println(voice.speak());
    }
  }
}
