// A request is bound to its thread, so another thread has none, and a provider finds the bean of the request in progress.
package demo;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Scope;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

/** One request, with the attributes of its session. */
class Visit implements RequestAttributes {

  final Map<String, Object> own = new LinkedHashMap<>(),
    session;
  final Map<String, Runnable> endings = new LinkedHashMap<>();

  Visit(Map<String, Object> session) {
    this.session = session;
    RequestContextHolder.setRequestAttributes(this);
  }

  Map<String, Object> in(int scope) {
    return scope == SCOPE_REQUEST ? own : session;
  }

  public Object getAttribute(String name, int scope) {
    return in(scope).get(name);
  }

  public void setAttribute(String name, Object value, int scope) {
    in(scope).put(name, value);
  }

  public void removeAttribute(String name, int scope) {
    in(scope).remove(name);
    endings.remove(name);
  }

  public String[] getAttributeNames(int scope) {
    return in(scope)
      .keySet()
      .toArray(new String[0]);
  }

  public void registerDestructionCallback(String name, Runnable callback, int scope) {
    if (scope == SCOPE_REQUEST) endings.put(name, callback);
  }

  public Object resolveReference(String key) {
    return null;
  }

  public String getSessionId() {
    return "session";
  }

  public Object getSessionMutex() {
    return session;
  }

  void end() {
    endings.values().forEach(Runnable::run);
    RequestContextHolder.resetRequestAttributes();
  }
}

@Scope("request")
class Form {

  static int count;
  final int id = ++count;
}

class Page {

  @Inject
  Provider<Form> forms;

  @Autowired
  ObjectProvider<Form> maybe;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigWebApplicationContext();
    context.register(Form.class, Page.class);
    context.refresh();
    var page = context.getBean(Page.class);
    new Visit(new HashMap<>());
    System.out.println(page.forms.get().id);
    var other = new Thread(() -> {
      show("other", () -> page.forms.get().id);
      show("if available", () -> page.maybe.getIfAvailable());
      new Visit(new HashMap<>());
      System.out.println(page.forms.get().id);
    });
    other.start();
    other.join();
    System.out.println(page.forms.get().id);
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}
