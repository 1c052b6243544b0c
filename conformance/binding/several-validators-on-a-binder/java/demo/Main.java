// A binder runs all its validators after binding, and they can be added to or replaced.
package demo;

import java.util.List;
import java.util.Map;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

class Guest {

  String name;
  int age;

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public int getAge() {
    return age;
  }

  public void setAge(int age) {
    this.age = age;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    Validator named = Validator.forType(Guest.class, (guest, errors) ->
      ValidationUtils.rejectIfEmptyOrWhitespace(errors, "name", "blank")
    );
    Validator adult = Validator.forType(Guest.class, (guest, errors) -> {
      if (guest.age < 18) errors.rejectValue("age", "young");
    });
    for (boolean replace : List.of(false, true)) {
      var binder = new DataBinder(new Guest());
      binder.setValidator(named);
      if (replace) binder.replaceValidators(adult);
      else binder.addValidators(adult);
      binder.bind(new MutablePropertyValues(Map.of("name", " ", "age", "old")));
      binder.validate();
      System.out.println(
        binder
          .getBindingResult()
          .getFieldErrors()
          .stream()
          .map(error -> error.getField() + ":" + error.getCode() + ":" + error.getRejectedValue())
          .toList()
      );
    }
  }
}
