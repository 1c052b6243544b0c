package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Machine carousel() {
    return new Machine(2);
  }

  @Bean
  Machine generator() {
    return new Machine(1);
  }

  @Bean
  Organ organ() {
    return new Organ(3);
  }
}
