// An error is resolved by the most specific of its codes that has a message, and the resolver of codes can be given a prefix.
package demo;

import java.util.Arrays;
import java.util.Locale;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DefaultMessageCodesResolver;

class Form {

  int age;

  public int getAge() {
    return age;
  }

  public void setAge(int age) {
    this.age = age;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var messages = new StaticMessageSource();
    messages.addMessage("typeMismatch.int", Locale.UK, "{0} must be a whole number");
    messages.addMessage("form.age", Locale.UK, "Your age");
    var binder = new DataBinder(new Form(), "form");
    binder.bind(new MutablePropertyValues().add("age", "old"));
    System.out.println(messages.getMessage(binder.getBindingResult().getFieldError(), Locale.UK));
    var resolver = new DefaultMessageCodesResolver();
    resolver.setPrefix("check.");
    System.out.println(
      Arrays.toString(resolver.resolveMessageCodes("short", "form", "rows[1].cells[a].text", String.class))
    );
    var other = new DataBinder(new Form(), "form");
    other.setMessageCodesResolver(resolver);
    other.getBindingResult().reject("late");
    System.out.println(Arrays.toString(other.getBindingResult().getGlobalError().getCodes()));
  }
}
