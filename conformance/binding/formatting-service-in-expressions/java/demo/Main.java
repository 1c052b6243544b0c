// A formatting service also serves SpEL, so an assignment goes by the annotation of the field.
package demo;

import java.time.LocalDate;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;

class Bill {

  @org.springframework.format.annotation.NumberFormat(
    style = org.springframework.format.annotation.NumberFormat.Style.PERCENT
  )
  public double rate;

  @DateTimeFormat(pattern = "dd/MM/yyyy")
  public LocalDate due;

  public long count;
}

public class Main {

  public static void main(String[] args) throws Exception {
    var parser = new SpelExpressionParser();
    var bill = new Bill();
    var context = SimpleEvaluationContext.forReadWriteDataBinding()
      .withConversionService(new DefaultFormattingConversionService())
      .withRootObject(bill)
      .build();
    parser.parseExpression("rate").setValue(context, "25%");
    parser.parseExpression("due").setValue(context, "31/01/2024");
    parser.parseExpression("count").setValue(context, (short) 3);
    System.out.println(
      bill.rate +
        " " +
        bill.due +
        " " +
        bill.count +
        " " +
        parser.parseExpression("due").getValue(context, String.class)
    );
  }
}
