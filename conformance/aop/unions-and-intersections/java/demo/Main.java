// Pointcuts, class filters and method matchers can be joined, intersected and negated.
package demo;

import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.springframework.aop.MethodMatcher;
import org.springframework.aop.support.ClassFilters;
import org.springframework.aop.support.ComposablePointcut;
import org.springframework.aop.support.MethodMatchers;
import org.springframework.aop.support.NameMatchMethodPointcut;
import org.springframework.aop.support.Pointcuts;
import org.springframework.aop.support.RootClassFilter;

class Pen {

  public String getInk() {
    return "";
  }

  public void setInk(String ink) {}

  public void write() {}
}

class Pad {

  public void write() {}
}

public class Main {

  public static void main(String[] args) throws Exception {
    var writes = new NameMatchMethodPointcut().addMethodName("wr*");
    Map<String, org.springframework.aop.Pointcut> all = new LinkedHashMap<>();
    all.put("union", Pointcuts.union(Pointcuts.GETTERS, writes));
    all.put("intersection", Pointcuts.intersection(new ComposablePointcut(new RootClassFilter(Pen.class)), writes));
    all.put(
      "composed",
      new ComposablePointcut(Pointcuts.SETTERS)
        .union((MethodMatcher) writes)
        .intersection(ClassFilters.negate(type -> type == Pad.class))
    );
    all.put("negated", new ComposablePointcut(MethodMatchers.negate(writes)));
    for (var each : all.entrySet()) {
      var matched = new TreeSet<String>();
      for (Class<?> type : List.of(Pen.class, Pad.class))
        for (Method method : type.getDeclaredMethods())
          if (Pointcuts.matches(each.getValue(), method, type)) matched.add(
            type.getSimpleName() + "." + method.getName()
          );
      System.out.println(each.getKey() + " " + matched);
    }
  }
}
