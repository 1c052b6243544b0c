package demo;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  @Primary
  Oven gasOven() {
    return new GasOven();
  }

  @Bean
  Oven woodOven() {
    return new WoodOven();
  }

  @Bean
  Bakery bakery(Oven oven) {
    return new Bakery(oven);
  }

  @Bean
  Pizzeria pizzeria(Oven woodOven) {
    return new Pizzeria(woodOven);
  }
}
