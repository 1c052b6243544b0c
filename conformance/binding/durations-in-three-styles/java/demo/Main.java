// A DurationFormatter prints and parses a duration in the ISO, simple or composite style.
package demo;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.springframework.format.annotation.DurationFormat;
import org.springframework.format.datetime.standard.DurationFormatter;

public class Main {

  public static void main(String[] args) throws Exception {
    for (DurationFormat.Style style : List.of(
      DurationFormat.Style.ISO8601,
      DurationFormat.Style.SIMPLE,
      DurationFormat.Style.COMPOSITE
    )) {
      var formatter = new DurationFormatter(style, DurationFormat.Unit.SECONDS);
      String text = formatter.print(Duration.ofSeconds(-3725), Locale.US);
      System.out.println(text + " " + formatter.parse(text, Locale.US).getSeconds());
    }
  }
}
