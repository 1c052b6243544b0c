package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean(initMethod = "light")
  Kiln kiln() {
    return new Kiln();
  }
}
