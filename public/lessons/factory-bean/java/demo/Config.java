package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  KeyCutter key() {
    return new KeyCutter();
  }

  @Bean
  Tenant upstairs(Key key) {
    return new Tenant(key);
  }

  @Bean
  Tenant downstairs(Key key) {
    return new Tenant(key);
  }
}
