package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Boiler boiler() {
    return new Boiler();
  }

  @Bean
  Room kitchen() {
    return new Room(boiler());
  }

  @Bean
  Room bathroom() {
    return new Room(boiler());
  }
}
