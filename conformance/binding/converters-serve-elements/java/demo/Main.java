// A converter never sees null, and is reused for the elements of arrays, collections, maps and optionals.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.DefaultConversionService;

record Code(String text) {}

class ToCode implements Converter<String, Code> {

  public Code convert(String text) {
    if (text.isBlank()) throw new IllegalArgumentException();
    return new Code(text.toUpperCase());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var service = new DefaultConversionService();
    service.addConverter(new ToCode());
    var code = TypeDescriptor.valueOf(Code.class);
    System.out.println(service.convert(null, Code.class));
    System.out.println(Arrays.toString(service.convert("a, b", Code[].class)));
    System.out.println(service.convert(new String[] { "c", "c" }, TypeDescriptor.collection(Set.class, code)));
    System.out.println(
      service.convert(Map.of("1", "d"), TypeDescriptor.map(Map.class, TypeDescriptor.valueOf(Integer.class), code))
    );
    System.out.println(service.convert(List.of("e"), Code.class));
    System.out.println(service.convert("f", Optional.class));
    try {
      service.convert(" ", Code.class);
    } catch (ConversionFailedException e) {
      System.out.println(e.getSourceType() + " " + e.getTargetType() + " [" + e.getValue() + "]");
    }
    show("null to int", () -> service.convert(null, int.class));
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
