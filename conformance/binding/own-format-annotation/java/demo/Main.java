// An AnnotationFormatterFactory ties a printer and a parser to an annotation of your own.
package demo;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.AnnotationFormatterFactory;
import org.springframework.format.Parser;
import org.springframework.format.Printer;
import org.springframework.format.support.DefaultFormattingConversionService;

@Retention(RetentionPolicy.RUNTIME)
@interface Suffix {
  String value();
}

class Suffixes implements AnnotationFormatterFactory<Suffix> {

  public Set<Class<?>> getFieldTypes() {
    return Set.of(Integer.class);
  }

  public Printer<Integer> getPrinter(Suffix suffix, Class<?> type) {
    return (value, locale) -> value + suffix.value();
  }

  public Parser<Integer> getParser(Suffix suffix, Class<?> type) {
    return (text, locale) -> Integer.valueOf(text.replace(suffix.value(), ""));
  }
}

class Box {

  @Suffix("kg")
  int weight;

  @Suffix("cm")
  List<Integer> sides;

  int count;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var service = new DefaultFormattingConversionService();
    service.addFormatterForFieldAnnotation(new Suffixes());
    var text = TypeDescriptor.valueOf(String.class);
    var weight = new TypeDescriptor(Box.class.getDeclaredField("weight"));
    System.out.println(service.convert("12kg", text, weight) + " " + service.convert(3, weight, text));
    System.out.println(service.convert("1cm,2cm", text, new TypeDescriptor(Box.class.getDeclaredField("sides"))));
    show("plain", () -> service.convert("12kg", text, new TypeDescriptor(Box.class.getDeclaredField("count"))));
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
