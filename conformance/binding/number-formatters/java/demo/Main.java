// The formatters for numbers, money and percentages print and parse by locale.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.springframework.format.number.CurrencyStyleFormatter;
import org.springframework.format.number.NumberStyleFormatter;
import org.springframework.format.number.PercentStyleFormatter;

public class Main {

  public static void main(String[] args) throws Exception {
    var plain = new NumberStyleFormatter("#,##0.0");
    System.out.println(
      plain.print(1234.56, Locale.US) +
        " " +
        plain.print(1234.56, Locale.GERMANY) +
        " " +
        plain.parse("1.234,5", Locale.GERMANY)
    );
    System.out.println(new NumberStyleFormatter().parse("12", Locale.US).getClass().getSimpleName());
    System.out.println(
      new CurrencyStyleFormatter().print(3.456, Locale.US) + " " + new CurrencyStyleFormatter().parse("$7.5", Locale.US)
    );
    System.out.println(
      new PercentStyleFormatter().print(0.25, Locale.US) + " " + new PercentStyleFormatter().parse("40%", Locale.US)
    );
    show("rest", () -> plain.parse("12 eggs", Locale.US));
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
