package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    var round = (Round) context.getBeanFactory()
      .getRegisteredScope("round");
    for (int played = 0; played < 2; played++) {
      context.getBean("scorecard");
      context.getBean("scorecard");
      context.getBean(Player.class).move();
      round.end();
    }
  }
}
