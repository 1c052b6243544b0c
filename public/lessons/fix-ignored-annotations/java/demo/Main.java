package demo;

import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
      "beans.xml");
    context.getBean(AlarmClock.class).ring();
  }
}
