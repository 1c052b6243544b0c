// A conditional converter is told the annotations of the place that it converts for, and may decline.
package demo;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Set;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ConversionServiceFactoryBean;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

@Retention(RetentionPolicy.RUNTIME)
@interface Shout {}

class Shouting implements ConditionalGenericConverter {

  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(new ConvertiblePair(String.class, String.class));
  }

  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    return target.hasAnnotation(Shout.class);
  }

  public Object convert(Object value, TypeDescriptor source, TypeDescriptor target) {
    return value.toString().toUpperCase();
  }
}

class Sign {

  @Value("open")
  @Shout
  String loud;

  @Value("open")
  String plain;

  Sign(@Value("in") @Shout String way) {
    System.out.println(way);
  }
}

@Configuration
class Setup {

  @Bean
  static ConversionServiceFactoryBean conversionService() {
    var factory = new ConversionServiceFactoryBean();
    factory.setConverters(Set.of(new Shouting()));
    return factory;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var sign = new AnnotationConfigApplicationContext(Setup.class, Sign.class).getBean(Sign.class);
    System.out.println(sign.loud + " " + sign.plain);
  }
}
