package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Machine machine() {
    return Machine.install();
  }

  @Bean
  Ticket zooTicket(Machine machine) {
    return machine.issue("zoo");
  }
}
