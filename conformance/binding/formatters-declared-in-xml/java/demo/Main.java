// A FormattingConversionServiceFactoryBean takes formatters and registrars, and formats the properties of beans.
package demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.FormatterRegistrar;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.number.PercentStyleFormatter;

class Show {

  public void setOpens(LocalDate day) {
    System.out.println(day);
  }

  public void setShare(BigDecimal share) {
    System.out.println(share);
  }

  @DateTimeFormat(pattern = "HH'h'mm")
  public void setStarts(LocalTime time) {
    System.out.println(time);
  }
}

class Percent implements FormatterRegistrar {

  public void registerFormatters(FormatterRegistry registry) {
    registry.addFormatterForFieldType(BigDecimal.class, new PercentStyleFormatter());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new ClassPathXmlApplicationContext("beans.xml");
    System.out.println(context.getBean(ConversionService.class).convert(new BigDecimal("0.5"), String.class));
  }
}
