// A smart validator is given the hints, a binder that closes with errors throws them, and a declarative one binds only what is allowed.
package demo;

import java.util.List;
import java.util.Map;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.BindException;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.ValidationUtils;

class Guest {

  String name, town;

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public void setTown(String town) {
    this.town = town;
  }
}

class Strict implements SmartValidator {

  public boolean supports(Class<?> type) {
    return true;
  }

  public void validate(Object target, Errors errors) {
    errors.reject("plain");
  }

  public void validate(Object target, Errors errors, Object... hints) {
    errors.rejectValue("name", "hints" + hints.length);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var binder = new DataBinder(new Guest(), "guest");
    var codes = new DefaultMessageCodesResolver();
    codes.setMessageCodeFormatter(DefaultMessageCodesResolver.Format.POSTFIX_ERROR_CODE);
    binder.setMessageCodesResolver(codes);
    binder.setValidator(new Strict());
    binder.validate();
    binder.validate("a", "b");
    binder.setExcludedValidators(each -> each instanceof Strict);
    binder.validate();
    try {
      binder.close();
    } catch (BindException e) {
      System.out.println(
        e.getErrorCount() +
          " " +
          e.getGlobalError().getCode() +
          " " +
          List.of(e.getFieldError("name").getCodes()) +
          " " +
          e.getObjectName()
      );
    }
    var own = new BindException(new Guest(), "own");
    ValidationUtils.invokeValidator(new Strict(), new Guest(), own, "x");
    System.out.println(
      own.getFieldError().getCode() +
        " " +
        own.getBindingResult().hasErrors() +
        " " +
        binder.getAllowedFields() +
        " " +
        (binder.convertIfNecessary("3", Integer.class) + 1)
    );
    for (String[] allowed : List.of(new String[0], new String[] { "town" })) {
      var guest = new Guest();
      var strict = new DataBinder(guest);
      strict.setDeclarativeBinding(true);
      strict.setAllowedFields(allowed);
      strict.bind(new MutablePropertyValues(Map.of("name", "a", "town", "b")));
      System.out.println(guest.name + " " + guest.town);
    }
    var direct = new DirectFieldBindingResult(new Guest(), "guest");
    direct.rejectValue("town", "far");
    System.out.println(direct.getFieldError().getField());
  }
}
