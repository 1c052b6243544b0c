package demo;

import demo.gate.Turnstile;
import org.springframework.context.annotation.*;

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Counter counter() {
    return new Counter();
  }

  @Bean
  Turnstile turnstile() {
    return new Turnstile();
  }
}
