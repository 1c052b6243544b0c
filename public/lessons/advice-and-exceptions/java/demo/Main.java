package demo;

import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Modem modem = context.getBean(Modem.class);
    try {
      System.out.println(modem.dial());
    } catch (LineBusy e) {
      System.out.println("No connection");
    }
  }
}
