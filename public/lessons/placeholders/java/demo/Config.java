package demo;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.*;

@Configuration
@PropertySource("classpath:factory.properties")
@PropertySource("classpath:kitchen.properties")
class Config {
  @Bean
  Radio radio(
      @Value("${station:Static}") String station,
      @Value("3") int volume) {
    return new Radio(station, volume);
  }
}
