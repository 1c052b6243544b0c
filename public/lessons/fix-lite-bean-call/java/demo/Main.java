package demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Main {
  public static void main(String[] args) {
    var context =
        SpringApplication.run(Main.class, args);
    context.getBean(Referee.class).awardGoal();
    var board = context.getBean(Scoreboard.class);
    System.out.println("Goals: " + board.read());
  }
}
