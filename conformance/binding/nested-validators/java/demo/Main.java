// One validator may hand a part to another under a nested path, and each rejection gets its list of codes.
package demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.ObjectError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

class Address {

  String town = " ";

  public String getTown() {
    return town;
  }
}

class Guest {

  int age = 130;
  final List<Address> homes = List.of(new Address());

  public int getAge() {
    return age;
  }

  public List<Address> getHomes() {
    return homes;
  }
}

class AddressRules implements Validator {

  public boolean supports(Class<?> type) {
    return type == Address.class;
  }

  public void validate(Object target, Errors errors) {
    ValidationUtils.rejectIfEmptyOrWhitespace(errors, "town", "blank");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var guest = new Guest();
    Errors errors = new BeanPropertyBindingResult(guest, "guest");
    errors.rejectValue("age", "old", new Object[] { 110 }, "too old");
    errors.pushNestedPath("homes[0]");
    ValidationUtils.invokeValidator(new AddressRules(), guest.homes.get(0), errors);
    errors.popNestedPath();
    errors.reject("closed");
    for (ObjectError error : errors.getAllErrors()) System.out.println(Arrays.toString(error.getCodes()));
    System.out.println(
      errors.getFieldErrorCount("homes*") +
        " " +
        errors.getFieldType("homes[0]") +
        " " +
        errors.getFieldError().getRejectedValue()
    );
    show("wrong type", () -> {
      ValidationUtils.invokeValidator(new AddressRules(), guest, errors);
      return "checked";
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
