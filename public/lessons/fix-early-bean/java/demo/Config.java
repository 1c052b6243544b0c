package demo;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  @Primary
  static Vehicle van() {
    return new Vehicle();
  }

  @Bean
  static Vehicle bus() {
    return new Vehicle();
  }

  @Bean
  static Inspector inspector(Vehicle van) {
    return new Inspector(van);
  }
}
