package demo;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;

@Component
class Bicycle {
  private final Frame frame;
  private Bell bell;
  private Basket basket;

  Bicycle(Frame frame) {
    this.frame = frame;
    System.out.println("A bicycle");
  }

  @Autowired
  void setBell(Bell bell) {
    this.bell = bell;
    System.out.println("The bell is fitted");
  }

  void setBasket(Basket basket) {
    this.basket = basket;
    System.out.println("The basket is fitted");
  }
}

@Configuration
class Config {
  @Bean
  Bell bell() {
    return new Bell();
  }

  @Bean
  Frame frame() {
    return new Frame();
  }

  @Bean
  Basket basket() {
    return new Basket();
  }
}
