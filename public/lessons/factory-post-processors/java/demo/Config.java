package demo;

import org.springframework.context.annotation.*;

@Configuration
class Config {
  @Bean
  Tent tent() {
    return new Tent();
  }

  @Bean
  Stove spareStove() {
    return new Stove();
  }

  @Bean
  Tent spareTent() {
    return new Tent();
  }

  @Bean
  static Packer packer() {
    return new Packer();
  }
}
