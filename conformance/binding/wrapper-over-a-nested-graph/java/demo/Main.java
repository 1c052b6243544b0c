// A wrapper sets nested, indexed and keyed properties with conversion, and says which kind of fault stops it.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.beans.PropertyValue;

class Boss {

  float pay;

  public float getPay() {
    return pay;
  }

  public void setPay(float pay) {
    if (pay < 0) throw new IllegalArgumentException();
    this.pay = pay;
  }
}

class Firm {

  Boss boss;
  final Map<String, Integer> desks = new TreeMap<>();

  public Boss getBoss() {
    return boss;
  }

  public void setBoss(Boss boss) {
    this.boss = boss;
  }

  public Map<String, Integer> getDesks() {
    return desks;
  }

  public boolean isOpen() {
    return true;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var firm = PropertyAccessorFactory.forBeanPropertyAccess(new Firm());
    for (PropertyValue value : List.of(
      new PropertyValue("boss.pay", "1"),
      new PropertyValue("boss", new Boss()),
      new PropertyValue("boss.pay", "2.5"),
      new PropertyValue("boss.pay", -1),
      new PropertyValue("desks['a.b']", "7"),
      new PropertyValue("open", false),
      new PropertyValue("boss.pay", null)
    ))
      show(value.getName(), () -> {
        firm.setPropertyValue(value);
        return firm.getPropertyValue(value.getName()).getClass().getSimpleName();
      });
    System.out.println(
      firm.getPropertyValue("desks") + " " + firm.getPropertyValue("open") + " " + firm.getPropertyType("boss.pay")
    );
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
