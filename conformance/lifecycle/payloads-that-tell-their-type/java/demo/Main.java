// A payload that is a ResolvableTypeProvider reaches only the listeners for its type argument, and a subclass needs no help.
package demo;

import java.util.List;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.core.ResolvableType;
import org.springframework.core.ResolvableTypeProvider;
import org.springframework.core.annotation.Order;

record Changed<T>(T thing) implements ResolvableTypeProvider {
  public ResolvableType getResolvableType() {
    return ResolvableType.forClassWithGenerics(Changed.class, ResolvableType.forInstance(thing));
  }
}

class Ears {

  @EventListener
  @Order(1)
  void text(Changed<String> it) {
    System.out.println("text " + it.thing());
  }

  @EventListener
  @Order(2)
  void number(Changed<? extends Number> it) {
    System.out.println("number " + it.thing());
  }

  @EventListener
  @Order(3)
  void exact(Changed<Number> it) {
    System.out.println("exactly a Number " + it.thing());
  }

  @EventListener
  @Order(4)
  void any(Changed<?> it) {
    System.out.println("any " + it.thing());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Ears.class);
    for (Object thing : List.of("tea", 4, 'c')) context.publishEvent(new Changed<>(thing));
  }
}
