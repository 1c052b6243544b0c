package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Egg egg(Hen hen) {
    return new Egg(hen);
  }

  @Bean
  Hen hen(Egg egg) {
    return new Hen(egg);
  }
}
