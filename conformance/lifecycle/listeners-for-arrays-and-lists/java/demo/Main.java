// A listener's parameter says which payloads it hears: an array is no list, and a list no array.
package demo;

import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.event.EventListener;

class Ears {

  @EventListener
  void array(String[] words) {
    System.out.println("array " + words.length);
  }

  @EventListener
  void list(List<?> words) {
    System.out.println("list " + words.size());
  }

  @EventListener
  void numbers(int[] numbers) {
    System.out.println("numbers " + numbers.length);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Ears.class);
    for (Object event : List.of(
      new String[] { "a" },
      List.of("a", "b"),
      new ArrayList<>(List.of("c")),
      new int[3],
      new Object[] { "a" }
    )) {
      System.out.println("-");
      context.publishEvent(event);
    }
  }
}
