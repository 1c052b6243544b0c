package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  @Lazy
  Telescope telescope() {
    return new Telescope();
  }

  @Bean
  Observatory observatory(Telescope telescope) {
    return new Observatory(telescope);
  }
}
