// validateObject checks an object with no binder, and failOnError turns what it found into an exception.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;

record Seat(int row) {}

public class Main {

  public static void main(String[] args) throws Exception {
    Validator rules = Validator.forInstanceOf(Seat.class, (seat, errors) -> {
      if (seat.row() > 30) errors.rejectValue("row", "far");
    });
    System.out.println(rules.supports(Seat.class) + " " + rules.supports(String.class));
    System.out.println(rules.validateObject(new Seat(3)).hasErrors());
    Errors errors = rules.validateObject(new Seat(31));
    System.out.println(
      errors.getObjectName() +
        " " +
        errors.getFieldError("row").getRejectedValue() +
        " " +
        Arrays.toString(errors.getFieldError().getCodes())
    );
    show("fail", () -> {
      errors.failOnError(IllegalStateException::new);
      return "passed";
    });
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
