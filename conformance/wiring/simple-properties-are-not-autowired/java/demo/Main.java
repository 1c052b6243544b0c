// Autowiring by type or name leaves primitives, texts, classes and arrays of them alone, but can give the context itself.
package demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

class Form {

  public void setTitle(String it) {
    System.out.println("title");
  }

  public void setCount(Integer it) {
    System.out.println("count");
  }

  public void setTags(String[] it) {
    System.out.println("tags");
  }

  public void setKind(Class<?> it) {
    System.out.println("kind");
  }

  public void setDay(DayOfWeek it) {
    System.out.println("day");
  }

  public void setWhen(LocalDate it) {
    System.out.println("when");
  }

  public void setId(UUID it) {
    System.out.println("id");
  }

  public void setNames(List<String> it) {
    System.out.println("names " + it);
  }

  public void setOwner(ApplicationContext it) {
    System.out.println("owner");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericApplicationContext();
    Map.of(
      "title",
      "t",
      "count",
      1,
      "kind",
      Form.class,
      "day",
      DayOfWeek.MONDAY,
      "when",
      LocalDate.of(2020, 1, 1),
      "id",
      new UUID(1, 2)
    ).forEach(context.getBeanFactory()::registerSingleton);
    context.refresh();
    for (int mode : new int[] {
      AutowireCapableBeanFactory.AUTOWIRE_BY_NAME,
      AutowireCapableBeanFactory.AUTOWIRE_BY_TYPE,
    }) {
      System.out.println("mode " + mode);
      context.getAutowireCapableBeanFactory().autowireBeanProperties(new Form(), mode, false);
    }
  }
}
