package demo;

import org.springframework.context.annotation.*;
import org.springframework.transaction.annotation.EnableTransactionManagement;

@Configuration
@EnableTransactionManagement
class Config {
  @Bean
  Database<Integer> jars() {
    return new Database<>();
  }

  @Bean
  Savings savings() {
    return new Savings(jars());
  }
}
