package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean(destroyMethod = "lock")
  Shed shed() {
    return new Shed();
  }

  @Bean(destroyMethod = "putAway")
  @Scope("prototype")
  Ladder ladder() {
    return new Ladder();
  }
}
