package demo;

import org.springframework.context.annotation.*;
import org.springframework.web.servlet.handler.SimpleServletPostProcessor;

@Configuration
class Config {
  @Bean
  Menu menu() {
    return new Menu();
  }

  @Bean
  MenuPage menuPage(Menu menu) {
    return new MenuPage(menu);
  }
}
