package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Florist florist(Courier courier) {
    return new Florist(courier);
  }

  @Bean
  Courier bicycle() {
    return new Bicycle();
  }

  @Bean
  Courier lorry() {
    return new Lorry();
  }
}
