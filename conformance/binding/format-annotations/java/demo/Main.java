// @NumberFormat and @DateTimeFormat say how a field is parsed and printed, with fallback patterns for parsing.
package demo;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.DataBinder;

class Bill {

  @NumberFormat(style = NumberFormat.Style.PERCENT)
  double rate;

  @DateTimeFormat(pattern = "dd.MM.yyyy", fallbackPatterns = "yyyy/MM/dd")
  LocalDate due;

  @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME)
  LocalDateTime sent;

  public double getRate() {
    return rate;
  }

  public void setRate(double rate) {
    this.rate = rate;
  }

  public LocalDate getDue() {
    return due;
  }

  public void setDue(LocalDate due) {
    this.due = due;
  }

  public LocalDateTime getSent() {
    return sent;
  }

  public void setSent(LocalDateTime sent) {
    this.sent = sent;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var bill = new Bill();
    var binder = new DataBinder(bill);
    binder.setConversionService(new DefaultFormattingConversionService());
    binder.bind(
      new MutablePropertyValues().add("rate", "20%").add("due", "2024/03/09").add("sent", "2024-03-01T10:15:00")
    );
    System.out.println(bill.rate + " " + bill.due + " " + bill.sent);
    for (String field : List.of("rate", "due", "sent"))
      System.out.println(binder.getBindingResult().getFieldValue(field));
  }
}
