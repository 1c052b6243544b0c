// The standard annotations qualify, provide and name beans; @Named cannot be composed, and only a resolver makes their default scope prototype.
package demo;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import jakarta.inject.Qualifier;
import jakarta.inject.Singleton;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Jsr330ScopeMetadataResolver;

@Retention(RetentionPolicy.RUNTIME)
@Qualifier
@interface Spare {}

@Retention(RetentionPolicy.RUNTIME)
@Named
@interface Composed {}

@Named
class Wheel {

  String kind() {
    return "plain";
  }
}

@Named("fifth")
@Spare
@Singleton
class SpareWheel extends Wheel {

  String kind() {
    return "spare";
  }
}

@Composed
class Horn {}

@Named
class Car {

  @Inject
  @Spare
  Provider<Wheel> spare;

  @Inject
  @Named("wheel")
  Wheel front;

  @Inject
  Optional<Locale> locale;

  final Provider<List<Wheel>> all;

  Car(Provider<List<Wheel>> all) {
    this.all = all;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext("demo");
    var car = context.getBean(Car.class);
    System.out.println(car.spare.get().kind() + " " + car.front.kind() + " " + car.locale + " " + car.all.get().size());
    System.out.println(
      context.isSingleton("wheel") + " " + context.containsBean("fifth") + " " + context.containsBean("horn")
    );
    var standard = new AnnotationConfigApplicationContext();
    standard.setScopeMetadataResolver(new Jsr330ScopeMetadataResolver());
    standard.scan("demo");
    standard.refresh();
    System.out.println(standard.isSingleton("wheel") + " " + standard.isSingleton("fifth"));
  }
}
