package demo;

import jakarta.annotation.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;

@Component
class Pilot {
  @Autowired Tower tower;

  @PostConstruct
  void report() {
    System.out.println("The pilot is finished");
  }
}

@Component
class Tower {
  @Autowired Pilot pilot;

  @PostConstruct
  void report() {
    System.out.println("The tower is finished");
  }
}

class Radio {}

@Configuration
class Config {
  @Bean
  Radio radio() {
    return new Radio();
  }
}
