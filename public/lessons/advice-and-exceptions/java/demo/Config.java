package demo;

import org.springframework.context.annotation.*;

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Modem modem() {
    return new Modem();
  }

  @Bean
  Operator operator() {
    return new Operator();
  }
}
