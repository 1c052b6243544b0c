package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Lamp lamp() {
    return new Lamp(mains());
  }

  @Bean
  Foghorn foghorn() {
    return new Foghorn(mains());
  }

  @Bean
  Mains mains() {
    return new Mains();
  }
}
