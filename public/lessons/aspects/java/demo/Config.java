package demo;

import org.springframework.context.annotation.*;

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Lift lift() {
    return new Lift();
  }

  @Bean
  Attendant attendant() {
    return new Attendant();
  }
}
