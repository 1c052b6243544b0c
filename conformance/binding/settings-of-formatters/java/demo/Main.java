// The formatters for dates and money have settings, and a date's annotation serves a calendar and a number of milliseconds too.
package demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.ConversionServiceFactory;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.datetime.DateFormatter;
import org.springframework.format.datetime.DateFormatterRegistrar;
import org.springframework.format.number.CurrencyStyleFormatter;
import org.springframework.format.number.NumberFormatAnnotationFormatterFactory;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.DataBinder;

class Trip {

  @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
  Long start;

  @DateTimeFormat(pattern = "dd.MM.yyyy")
  Calendar end;

  @org.springframework.format.annotation.NumberFormat(pattern = "#,##0.0")
  Double fare;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var dates = new DateFormatter();
    dates.setIso(DateTimeFormat.ISO.DATE_TIME);
    dates.setFallbackPatterns("yyyy");
    System.out.println(dates.print(new Date(0), Locale.US) + " " + dates.parse("1971", Locale.US).getTime());
    var money = new CurrencyStyleFormatter();
    money.setFractionDigits(1);
    money.setRoundingMode(java.math.RoundingMode.DOWN);
    money.setCurrency(Currency.getInstance("GBP"));
    System.out.println(money.print(new BigDecimal("1.29"), Locale.UK) + " " + money.parse("£3.45", Locale.UK));
    var service = new DefaultFormattingConversionService(false);
    service.addFormatterForFieldAnnotation(new NumberFormatAnnotationFormatterFactory());
    new DateFormatterRegistrar().registerFormatters(service);
    var trip = new Trip();
    var binder = new DataBinder(trip);
    binder.initDirectFieldAccess();
    binder.setConversionService(service);
    binder.bind(new MutablePropertyValues(Map.of("start", "1970-01-02", "end", "03.04.2020", "fare", "1,200.5")));
    System.out.println(trip.start + " " + trip.end.get(Calendar.MONTH) + " " + trip.fare);
    for (String field : List.of("start", "end", "fare"))
      System.out.println(binder.getBindingResult().getFieldValue(field));
    System.out.println(
      new ClassPathXmlApplicationContext("beans.xml").getBean(DateTimeFormatter.class).format(LocalDate.of(2020, 1, 2))
    );
    var plain = new GenericConversionService();
    ConversionServiceFactory.registerConverters(
      Set.of(
        new Converter<String, Integer>() {
          public Integer convert(String text) {
            return text.length();
          }
        }
      ),
      plain
    );
    System.out.println(plain.convert("abc", Integer.class));
  }
}
