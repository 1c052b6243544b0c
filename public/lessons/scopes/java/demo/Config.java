package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Pool pool() {
    return new Pool();
  }

  @Bean
  Towel towel() {
    return new Towel();
  }

  @Bean
  @Scope("prototype")
  Swimmer swimmer(Pool pool, Towel towel) {
    return new Swimmer(pool, towel);
  }
}
