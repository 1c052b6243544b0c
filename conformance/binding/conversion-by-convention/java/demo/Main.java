// The default service also converts through a finder, a constructor, a static factory or a toX method.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.core.convert.support.DefaultConversionService;

class Shelf {

  final long id;

  private Shelf(long id) {
    this.id = id;
  }

  public static Shelf findShelf(Long id) {
    return new Shelf(id);
  }

  public String toString() {
    return "shelf " + id;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var service = DefaultConversionService.getSharedInstance();
    show("finder", () -> service.convert("7", Shelf.class));
    show("constructor", () -> service.convert("a", Wrapped.class));
    show("factory", () -> service.convert(3, Metres.class));
    show("method", () -> service.convert(new Metres(2), Wrapped.class));
    show("text", () -> service.convert(new Wrapped("b"), String.class));
    show("no way", () -> service.convert(new Metres(2), String.class));
    System.out.println(service.canConvert(Wrapped.class, Metres.class));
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
