// Setting a value converts it to the generic type of its place, through the context's own conversion service.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.expression.spel.support.StandardTypeConverter;

record Colour(String name) {}

public class Main {

  public static void main(String[] args) throws Exception {
    var panel = new Panel();
    var parser = new SpelExpressionParser();
    var service = new DefaultConversionService();
    service.addConverter(String.class, Colour.class, Colour::new);
    var context = SimpleEvaluationContext.forReadWriteDataBinding().withConversionService(service).build();
    parser.parseExpression("lights[0]").setValue(context, panel, "no");
    parser.parseExpression("size").setValue(context, panel, (short) 4);
    parser.parseExpression("colours['door']").setValue(context, panel, "green");
    System.out.println(panel.lights + " " + panel.size + " " + panel.colours);
    var standard = new StandardEvaluationContext(panel);
    show("default", () -> parser.parseExpression("'red'").getValue(standard, Colour.class));
    standard.setTypeConverter(new StandardTypeConverter(service));
    show("own", () -> parser.parseExpression("'red'").getValue(standard, Colour.class));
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
