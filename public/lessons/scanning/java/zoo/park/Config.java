package zoo.park;

import java.util.List;
import org.springframework.context.annotation.*;

@Configuration
@ComponentScan
public class Config {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
      Config.class);
    for (String name : List.of(
        "keeper", "bucket", "penguin", "kiosk")) {
      System.out.println(
        name + ": " + context.containsBean(name));
    }
  }
}
