// Registrars set one format for all dates of a service.
package demo;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.format.datetime.DateFormatter;
import org.springframework.format.datetime.DateFormatterRegistrar;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.format.support.DefaultFormattingConversionService;

public class Main {

  public static void main(String[] args) throws Exception {
    var service = new DefaultFormattingConversionService(false);
    var modern = new DateTimeFormatterRegistrar();
    modern.setDateFormatter(DateTimeFormatter.ofPattern("yyyyMMdd"));
    modern.registerFormatters(service);
    var old = new DateFormatterRegistrar();
    old.setFormatter(new DateFormatter("dd-MM-yyyy"));
    old.registerFormatters(service);
    System.out.println(
      service.convert("20240131", LocalDate.class) + " " + service.convert(LocalDate.of(2023, 4, 5), String.class)
    );
    System.out.println(service.convert(service.convert("02-03-2021", Date.class), String.class));
    show("lenient", () -> service.convert("32-03-2021", Date.class));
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
