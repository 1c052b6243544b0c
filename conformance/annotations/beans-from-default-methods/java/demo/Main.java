// Default methods of interfaces define beans, with descriptions and roles, and a configuration can be injected through its interface.
package demo;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Description;
import org.springframework.context.annotation.Role;

interface Storage {
  @Bean
  @Description("Holds the stock")
  @Role(BeanDefinition.ROLE_SUPPORT)
  default StringBuilder shelf() {
    return new StringBuilder("shelf");
  }
}

interface Prices {
  @Bean
  List<Integer> prices();
}

@Configuration
class Store implements Storage, Prices {

  @Bean
  public List<Integer> prices() {
    return new ArrayList<>(List.of(shelf().length()));
  }
}

@Configuration
class Front {

  @Autowired
  Prices source;

  @Bean
  String sign() {
    source.prices().add(9);
    return "open";
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Front.class, Store.class);
    var shelf = context.getBeanDefinition("shelf");
    System.out.println(
      shelf.getDescription() +
        " " +
        shelf.getRole() +
        " " +
        shelf.getFactoryBeanName() +
        " " +
        shelf.getFactoryMethodName()
    );
    System.out.println(context.getBean("prices"));
    System.out.println(context.getBeanDefinition("prices").getResolvableType());
    System.out.println(((AnnotatedBeanDefinition) shelf).getFactoryMethodMetadata().getDeclaringClassName());
  }
}
