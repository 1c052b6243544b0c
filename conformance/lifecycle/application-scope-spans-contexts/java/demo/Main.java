// A bean of the application scope is one for the servlet context, whichever context asks, and is one of its attributes.
package demo;

import jakarta.servlet.ServletContext;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.web.context.annotation.ApplicationScope;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

class Site {

  /** A servlet context that has only attributes and parameters. */
  static ServletContext of(Map<String, Object> attributes, Map<String, String> parameters) {
    return (ServletContext) Proxy.newProxyInstance(
      Site.class.getClassLoader(),
      new Class<?>[] { ServletContext.class },
      (proxy, method, args) ->
        switch (method.getName()) {
          case "getAttribute" -> attributes.get(args[0]);
          case "setAttribute" -> attributes.put((String) args[0], args[1]);
          case "removeAttribute" -> attributes.remove(args[0]);
          case "getAttributeNames" -> Collections.enumeration(new ArrayList<>(attributes.keySet()));
          case "getInitParameter" -> parameters.get(args[0]);
          case "getInitParameterNames" -> Collections.enumeration(parameters.keySet());
          case "getContextPath", "toString" -> "/shop";
          case "getResourceAsStream" -> Site.class.getResourceAsStream((String) args[0]);
          case "getResource" -> Site.class.getResource((String) args[0]);
          case "hashCode" -> 1;
          case "equals" -> proxy == args[0];
          default -> null;
        }
    );
  }
}

@ApplicationScope
class Counter {

  int hits;

  public int hit() {
    return ++hits;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    Map<String, Object> attributes = new TreeMap<>();
    var site = Site.of(attributes, Map.of());
    for (int i = 0; i < 2; i++) {
      var context = new AnnotationConfigWebApplicationContext();
      context.setServletContext(site);
      context.register(Counter.class);
      context.refresh();
      System.out.println(context.getBean(Counter.class).hit());
    }
    System.out.println(attributes.keySet());
  }
}
