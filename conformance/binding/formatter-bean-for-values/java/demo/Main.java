// With a formatting service as the context's own, a formatter and the format annotations serve @Value fields and parameters.
package demo;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.format.Formatter;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionService;

record Phone(String area, String number) {}

class Phones implements Formatter<Phone> {

  public Phone parse(String text, Locale locale) throws java.text.ParseException {
    String[] parts = text.split("-");
    if (parts.length != 2) throw new java.text.ParseException(text, 0);
    return new Phone(parts[0], parts[1]);
  }

  public String print(Phone phone, Locale locale) {
    return phone.area() + "-" + phone.number();
  }
}

class Setup {

  @Bean
  static FormattingConversionService conversionService() {
    var service = new DefaultFormattingConversionService();
    service.addFormatter(new Phones());
    return service;
  }
}

class Shop {

  @Value("01-234,05-678")
  List<Phone> phones;

  @Value("PT90S")
  Duration wait;

  Shop(@Value("3 Feb 2021") @DateTimeFormat(pattern = "d MMM yyyy") LocalDate opened) {
    System.out.println(opened);
  }
}

class Wrong {

  @Value("01234")
  Phone phone;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var shop = new AnnotationConfigApplicationContext(Setup.class, Shop.class).getBean(Shop.class);
    System.out.println(shop.phones + " " + shop.wait);
    show("wrong", () -> new AnnotationConfigApplicationContext(Setup.class, Wrong.class));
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
