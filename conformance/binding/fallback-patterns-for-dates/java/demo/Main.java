// A date's annotation may list fallback patterns for reading, and always writes by its main one.
package demo;

import java.time.LocalDate;
import java.util.List;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.DataBinder;

class Trip {

  @DateTimeFormat(iso = DateTimeFormat.ISO.DATE, fallbackPatterns = { "d.M.yyyy", "yyyyMMdd" })
  LocalDate day;

  public LocalDate getDay() {
    return day;
  }

  public void setDay(LocalDate day) {
    this.day = day;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (String text : List.of("2024-02-29", "1.3.2024", "20240302", "March", "")) {
      var binder = new DataBinder(new Trip());
      binder.setConversionService(new DefaultFormattingConversionService());
      binder.bind(new MutablePropertyValues().add("day", text));
      var result = binder.getBindingResult();
      System.out.println(
        text + " -> " + result.getRawFieldValue("day") + " [" + result.getFieldValue("day") + "] " + result.hasErrors()
      );
    }
  }
}
