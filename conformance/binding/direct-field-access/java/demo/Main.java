// A binder or an accessor may go straight to the fields, with no getters or setters.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.validation.DataBinder;

class Inner {

  private int depth;

  public String toString() {
    return "depth " + depth;
  }
}

class Plain {

  private String name;
  private Inner inner;
  private final List<Integer> marks = new ArrayList<>();

  public String toString() {
    return name + " " + inner + " " + marks;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var plain = new Plain();
    var binder = new DataBinder(plain);
    binder.initDirectFieldAccess();
    binder.bind(new MutablePropertyValues().add("name", "Ada").add("inner.depth", "3").add("marks[0]", "7"));
    System.out.println(plain);
    var accessor = PropertyAccessorFactory.forDirectFieldAccess(plain);
    System.out.println(accessor.getPropertyValue("inner.depth") + " " + accessor.isWritableProperty("none"));
    show("unknown", () -> accessor.getPropertyValue("none"));
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}
