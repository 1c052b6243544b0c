package demo;

import java.io.IOException;
import java.util.Locale;
import org.springframework.context.annotation.*;

public class Main {
  public static void main(String[] args)
      throws IOException {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    Signpost post = context.getBean(Signpost.class);
    Locale locale = Locale.CANADA_FRENCH;
    System.out.println(post.say("welcome", locale));
    System.out.println(post.say("exit", locale));
    System.out.println(post.departures());
  }
}
