package demo;

import org.springframework.context.annotation.*;

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Archive archive() {
    return new Archive();
  }

  @Bean
  Doorkeeper doorkeeper() {
    return new Doorkeeper();
  }

  @Bean
  Cache cache() {
    return new Cache();
  }
}
