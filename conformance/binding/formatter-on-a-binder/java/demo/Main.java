// A formatter added to a binder for some fields uses the current locale, both ways.
package demo;

import java.text.ParseException;
import java.util.Locale;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.Formatter;
import org.springframework.validation.DataBinder;

class YesNo implements Formatter<Boolean> {

  public String print(Boolean value, Locale locale) {
    return !value ? "no" : locale.getLanguage().equals("fr") ? "oui" : "yes";
  }

  public Boolean parse(String text, Locale locale) throws ParseException {
    if (text.equals("?")) throw new ParseException(text, 0);
    return text.equals(print(true, locale));
  }
}

class Poll {

  Boolean first;
  Boolean second;

  public Boolean getFirst() {
    return first;
  }

  public void setFirst(Boolean first) {
    this.first = first;
  }

  public Boolean getSecond() {
    return second;
  }

  public void setSecond(Boolean second) {
    this.second = second;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    LocaleContextHolder.setLocale(Locale.FRANCE);
    var poll = new Poll();
    var binder = new DataBinder(poll);
    binder.addCustomFormatter(new YesNo(), "first");
    binder.bind(new MutablePropertyValues().add("first", "oui").add("second", "oui"));
    System.out.println(
      poll.first +
        " " +
        poll.second +
        " " +
        binder.getBindingResult().getFieldValue("first") +
        " " +
        binder.getBindingResult().getErrorCount()
    );
    binder.bind(new MutablePropertyValues().add("first", "?"));
    System.out.println(binder.getBindingResult().getFieldError("first").getCode());
    LocaleContextHolder.resetLocaleContext();
  }
}
