package demo;

import org.springframework.context.annotation.*;

@Configuration
@EnableAspectJAutoProxy
class Config {
  @Bean
  Meter meter() {
    return new Meter();
  }

  @Bean
  InkPrinter printer() {
    return new InkPrinter();
  }

  @Bean
  Studio studio(InkPrinter printer) {
    return new Studio(printer);
  }
}
