// The listener starts the root context from the locations in contextConfigLocation, and closes it with the application.
package demo;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.context.ServletContextAware;
import org.springframework.web.context.support.WebApplicationContextUtils;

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

class Store implements ServletContextAware {

  public void setServletContext(ServletContext site) {
    System.out.println("at " + site.getContextPath());
  }

  public void setTown(String town) {
    System.out.println(town);
  }

  void close() {
    System.out.println("closed");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var site = Site.of(
      new HashMap<>(),
      Map.of("contextConfigLocation", "/WEB-INF/store.xml; classpath:more.xml", "town", "Leeds")
    );
    var listener = new ContextLoaderListener();
    listener.contextInitialized(new ServletContextEvent(site));
    var context = WebApplicationContextUtils.getRequiredWebApplicationContext(site);
    System.out.println(
      context.getClass().getSimpleName() +
        " " +
        context.containsBean("more") +
        " " +
        context.getResource("a.txt").getClass().getSimpleName()
    );
    listener.contextDestroyed(new ServletContextEvent(site));
    System.out.println(WebApplicationContextUtils.getWebApplicationContext(site));
  }
}
