// A generic service starts empty, takes the default converters on request, and converts between generic collections by their descriptors.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.core.convert.support.GenericConversionService;

public class Main {

  public static void main(String[] args) throws Exception {
    var service = new GenericConversionService();
    System.out.println(service.canConvert(String.class, Integer.class));
    DefaultConversionService.addDefaultConverters(service);
    var numbers = TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(Integer.class));
    var texts = TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(String.class));
    System.out.println(((List<?>) service.convert(List.of(1, 2), numbers, texts)).get(0).getClass());
    System.out.println(
      service.convert("0x1F", Integer.class) +
        " " +
        service.convert("", Integer.class) +
        " " +
        service.convert("off", Boolean.class) +
        " " +
        service.convert(65, Character.class)
    );
    System.out.println(
      service.convert(new int[] { 1, 2 }, String.class) +
        " " +
        service.convert(2.9, Long.class) +
        " " +
        service.convert(Locale.UK, String.class)
    );
    show("overflow", () -> service.convert(300, Byte.class));
    System.out.println(
      service.canConvert(numbers, TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(Thread.class)))
    );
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
