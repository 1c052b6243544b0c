package demo;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Shopping shopping(
      @Value("#{party.guests / 2}") double pizzas,
      @Value("10") int balloons) {
    return new Shopping(pizzas, balloons);
  }

  @Bean
  Party party() {
    return new Party();
  }
}
