package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    var one = (Ticket) context.getBean("zooTicket");
    var two = (Ticket) context.getBean("zooTicket");
    System.out.println(
      one.serial() + " and " + two.serial());
  }
}
