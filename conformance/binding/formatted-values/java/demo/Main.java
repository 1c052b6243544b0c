// A formatting service reads @Value texts as dates and durations, in the style that the annotation names.
package demo;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.annotation.DurationFormat;
import org.springframework.format.support.DefaultFormattingConversionService;

class Timer {

  @Value("2024-02-29")
  LocalDate day;

  @Value("PT2M")
  Duration plain;

  @Value("90s")
  @DurationFormat(style = DurationFormat.Style.SIMPLE)
  Duration simple;

  @Value("5")
  @DurationFormat(style = DurationFormat.Style.SIMPLE, defaultUnit = DurationFormat.Unit.HOURS)
  Duration bare;

  @Value("1h30m")
  @DurationFormat(style = DurationFormat.Style.COMPOSITE)
  Duration mixed;

  @Value("2024-05")
  YearMonth month;
}

@Configuration
class Setup {

  @Bean
  static ConversionService conversionService() {
    return new DefaultFormattingConversionService();
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var timer = new AnnotationConfigApplicationContext(Setup.class, Timer.class).getBean(Timer.class);
    System.out.println(
      timer.day + " " + timer.plain + " " + timer.simple + " " + timer.bare + " " + timer.mixed + " " + timer.month
    );
  }
}
