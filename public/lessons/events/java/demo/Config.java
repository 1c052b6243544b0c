package demo;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Doorbell doorbell(ApplicationEventPublisher events) {
    return new Doorbell(events);
  }

  @Bean
  Dog dog() {
    return new Dog();
  }

  @Bean
  PorchLight porchLight() {
    return new PorchLight();
  }
}
