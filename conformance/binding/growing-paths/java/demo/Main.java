// A binder grows lists, maps and nested objects on the way to a field, up to its limit, and keeps the text that it could not convert.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;

class Line {

  int count;

  public int getCount() {
    return count;
  }

  public void setCount(int count) {
    this.count = count;
  }

  public String toString() {
    return "x" + count;
  }
}

class Cart {

  List<Line> lines;
  Map<String, Line> saved;

  public List<Line> getLines() {
    return lines;
  }

  public void setLines(List<Line> lines) {
    this.lines = lines;
  }

  public Map<String, Line> getSaved() {
    return saved;
  }

  public void setSaved(Map<String, Line> saved) {
    this.saved = saved;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var cart = new Cart();
    var binder = new DataBinder(cart, "cart");
    binder.setAutoGrowCollectionLimit(5);
    binder.bind(
      new MutablePropertyValues().add("lines[2].count", "4").add("saved[tea].count", "1").add("lines[0].count", "many")
    );
    System.out.println(cart.lines + " " + cart.saved);
    var result = binder.getBindingResult();
    System.out.println(
      result.getFieldValue("lines[0].count") +
        " " +
        result.getRawFieldValue("lines[0].count") +
        " " +
        result.getFieldError().isBindingFailure()
    );
    show("too far", () -> {
      binder.bind(new MutablePropertyValues().add("lines[9].count", "1"));
      return cart.lines;
    });
    show("close", binder::close);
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
