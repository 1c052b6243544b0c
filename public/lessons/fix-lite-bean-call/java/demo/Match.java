package demo;

import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

@Component
class Match {
  @Bean
  Scoreboard scoreboard() {
    return new Scoreboard();
  }

  @Bean
  Referee referee() {
    return new Referee(scoreboard());
  }
}
