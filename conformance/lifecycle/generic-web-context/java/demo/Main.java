// A generic web context has the web scopes, and a request's beans end when it is completed.
package demo;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.annotation.ApplicationScope;
import org.springframework.web.context.request.AbstractRequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;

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

class Call extends AbstractRequestAttributes {

  final Map<String, Object> values = new HashMap<>();

  public Object getAttribute(String name, int scope) {
    return values.get(name);
  }

  public void setAttribute(String name, Object value, int scope) {
    values.put(name, value);
  }

  public void removeAttribute(String name, int scope) {}

  public String[] getAttributeNames(int scope) {
    return new String[0];
  }

  public void registerDestructionCallback(String name, Runnable end, int scope) {
    registerRequestDestructionCallback(name, end);
  }

  public Object resolveReference(String key) {
    return null;
  }

  public String getSessionId() {
    return "";
  }

  public Object getSessionMutex() {
    return this;
  }

  protected void updateAccessedSessionAttributes() {
    System.out.println("updated " + isRequestActive());
  }
}

class Form implements DisposableBean {

  public void destroy() {
    System.out.println("ended");
  }
}

@ApplicationScope
class Hits implements DisposableBean {

  public void hit() {}

  public void destroy() {
    System.out.println("hits ended");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new GenericWebApplicationContext(Site.of(new HashMap<>(), Map.of("town", "York")));
    context.registerBean("form", Form.class, definition -> definition.setScope(WebApplicationContext.SCOPE_REQUEST));
    context.refresh();
    var call = new Call();
    RequestContextHolder.setRequestAttributes(call);
    context.getBean("form");
    call.requestCompleted();
    System.out.println(
      context.getEnvironment().getProperty("town") + " " + context.getResource("a").getClass().getSimpleName()
    );
    var site = Site.of(
      new HashMap<>(),
      Map.of(
        "contextClass",
        AnnotationConfigWebApplicationContext.class.getName(),
        "contextConfigLocation",
        "demo.Hits"
      )
    );
    var listener = new ContextLoaderListener();
    listener.contextInitialized(new ServletContextEvent(site));
    ((WebApplicationContext) site.getAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE))
      .getBean(Hits.class)
      .hit();
    listener.contextDestroyed(new ServletContextEvent(site));
  }
}
