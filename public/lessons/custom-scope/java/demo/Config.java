package demo;

import org.springframework.beans.factory.config.CustomScopeConfigurer;
import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean(destroyMethod = "handIn")
  @Scope("round")
  Scorecard scorecard() {
    return new Scorecard();
  }

  @Bean
  Dice dice() {
    return new Dice();
  }

  @Bean
  Player player(Dice dice) {
    return new Player(dice);
  }

  @Bean
  static CustomScopeConfigurer scopes() {
    var configurer = new CustomScopeConfigurer();
    configurer.addScope("round", new Round());
    return configurer;
  }
}
