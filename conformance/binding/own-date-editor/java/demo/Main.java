// A CustomDateEditor is not there unless it is registered, and a boolean editor can take words of your own.
package demo;

import java.text.SimpleDateFormat;
import java.util.Date;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.propertyeditors.CustomBooleanEditor;
import org.springframework.beans.propertyeditors.CustomDateEditor;
import org.springframework.validation.DataBinder;

class Visit {

  Date day;
  boolean paid;

  public Date getDay() {
    return day;
  }

  public void setDay(Date day) {
    this.day = day;
  }

  public boolean isPaid() {
    return paid;
  }

  public void setPaid(boolean paid) {
    this.paid = paid;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var binder = new DataBinder(new Visit());
    var input = new MutablePropertyValues().add("day", "2024-02-03").add("paid", "ja");
    binder.bind(input);
    System.out.println(binder.getBindingResult().getErrorCount());
    binder = new DataBinder(new Visit());
    binder.registerCustomEditor(Date.class, new CustomDateEditor(new SimpleDateFormat("yyyy-MM-dd"), false));
    binder.registerCustomEditor(boolean.class, new CustomBooleanEditor("ja", "nein", false));
    binder.bind(input);
    var result = binder.getBindingResult();
    System.out.println(result.getErrorCount() + " " + result.getFieldValue("day") + " " + result.getFieldValue("paid"));
  }
}
