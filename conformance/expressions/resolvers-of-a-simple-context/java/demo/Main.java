// A simple context calls the methods that its resolvers find, and an expression tells its value's type and can keep a context.
package demo;

import java.util.List;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.DataBindingMethodResolver;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class Box {

  public List<Integer> sizes = List.of(1);
}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = SimpleEvaluationContext.forReadOnlyDataBinding()
      .withMethodResolvers(
        (c, target, name, types) -> name.equals("one") ? (d, self, arguments) -> new TypedValue(1) : null,
        DataBindingMethodResolver.forInstanceMethodInvocation()
      )
      .build();
    var parser = new SpelExpressionParser();
    System.out.println(parser.parseExpression("'ab'.one() + 'ab'.length()").getValue(context));
    System.out.println(
      parser.parseExpression("sizes").getValueTypeDescriptor(new Box()).getElementTypeDescriptor() +
        " " +
        parser.parseExpression("1L").getValueTypeDescriptor().getObjectType()
    );
    var raw = parser.parseRaw("sizes[0]");
    raw.setEvaluationContext(new StandardEvaluationContext(new Box()));
    System.out.println(raw.getValue());
  }
}
