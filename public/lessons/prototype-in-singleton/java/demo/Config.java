package demo;

import org.springframework.context.annotation.*;

@Configuration
@ComponentScan
class Config {
  @Bean
  @Scope("prototype")
  Ticket ticket() {
    return new Ticket();
  }
}
