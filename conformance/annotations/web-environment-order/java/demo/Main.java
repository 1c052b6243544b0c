// In a web context the servlet context's parameters come before the system properties.
package demo;

import jakarta.servlet.ServletContext;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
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

public class Main {

  public static void main(String[] args) throws Exception {
    System.setProperty("town", "system");
    var context = new AnnotationConfigWebApplicationContext();
    context.setServletContext(Site.of(new HashMap<>(), Map.of("town", "site")));
    context.refresh();
    var environment = context.getEnvironment();
    System.out.println(environment.getClass().getSimpleName() + " " + environment.getProperty("town"));
    System.out.println(
      environment
        .getPropertySources()
        .stream()
        .map(each -> each.getName())
        .toList()
    );
  }
}
