package demo;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.*;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;

@Configuration
class Config {
  @Bean
  MessageSource messageSource() {
    var source = new ResourceBundleMessageSource();
    source.setBasename("signs");
    return source;
  }

  @Bean
  Signpost signpost(
      @Value("classpath:timetable.txt")
      Resource timetable) {
    return new Signpost(messageSource(), timetable);
  }
}
