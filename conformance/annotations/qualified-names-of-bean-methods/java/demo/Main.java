// A ConfigurationBeanNameGenerator names the beans of @Bean methods too, unless the method gives a name.
package demo;

import java.util.Arrays;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FullyQualifiedConfigurationBeanNameGenerator;

@Configuration
class Left {

  @Bean
  StringBuilder text() {
    return new StringBuilder("left");
  }

  @Bean
  String copy() {
    return text().append("!").toString();
  }
}

@Configuration
class Right {

  @Bean
  StringBuilder text() {
    return new StringBuilder("right");
  }

  @Bean({ "own", "other" })
  Integer number() {
    return 1;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext();
    context.setBeanNameGenerator(FullyQualifiedConfigurationBeanNameGenerator.INSTANCE);
    context.register(Left.class, Right.class);
    context.refresh();
    System.out.println(
      Arrays.stream(context.getBeanDefinitionNames())
        .filter(name -> !name.startsWith("org."))
        .toList()
    );
    System.out.println(context.getBeansOfType(StringBuilder.class));
    System.out.println(Arrays.toString(context.getAliases("own")));
  }
}
