// A registrar may carry a condition, register in a loop from the environment, and give its beans scopes, aliases and generic types.
package demo;

import java.util.List;
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;

record Room(String name) {}

class Rooms implements BeanRegistrar {

  public void register(BeanRegistry registry, Environment environment) {
    for (String name : environment.getProperty("rooms", String[].class))
      registry.registerBean(name, Room.class, spec -> spec.supplier(given -> new Room(name)));
    registry.registerAlias("blue", "best");
    registry.registerBean("guest", Object.class, spec -> spec.scope("prototype"));
    registry.registerBean("names", new ParameterizedTypeReference<List<String>>() {}, spec ->
      spec.supplier(given -> given.beanProvider(Room.class).stream().map(Room::name).toList())
    );
  }
}

@Configuration
@Profile("hotel")
@Import(Rooms.class)
class Hotel {}

public class Main {

  public static void main(String[] args) throws Exception {
    System.out.println(new AnnotationConfigApplicationContext(Hotel.class).containsBean("best"));
    System.setProperty("rooms", "red,blue");
    var context = new AnnotationConfigApplicationContext();
    context.getEnvironment().setActiveProfiles("hotel");
    context.register(Hotel.class);
    context.refresh();
    System.out.println(context.getBean("best") + " " + context.isPrototype("guest"));
    System.out.println(
      context.getBeanProvider(ResolvableType.forClassWithGenerics(List.class, String.class)).getObject()
    );
  }
}
