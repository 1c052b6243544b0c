package demo;

import org.springframework.context.annotation.*;
import org.springframework.transaction.annotation.EnableTransactionManagement;

@Configuration
@EnableTransactionManagement
class Config {
  @Bean
  Database<String> database() {
    return new Database<>();
  }

  @Bean
  Logbook logbook() {
    return new Logbook(database());
  }

  @Bean
  Launchpad launchpad(Logbook logbook) {
    return new Launchpad(logbook);
  }
}
