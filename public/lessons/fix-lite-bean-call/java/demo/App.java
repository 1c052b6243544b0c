package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class App {
  public static void main(String[] args) {
    var context = SpringApplication
        .run(App.class, args);
    context.getBean(Referee.class).awardGoal();
    var board = context.getBean(Scoreboard.class);
    System.out.println("Goals: " + board.read());
  }
}
