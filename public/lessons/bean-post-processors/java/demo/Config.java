package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Voice parrot() {
    return new Parrot();
  }

  @Bean
  Voice mouse() {
    return new Mouse();
  }

  @Bean
  static Amplifier amplifier() {
    return new Amplifier();
  }
}
