package demo;

import java.util.List;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
      "beans.xml");
    for (String name : List.of("diner", "sleeper")) {
      if (context.containsBean(name)) {
        System.out.println(name);
      }
    }
  }
}
