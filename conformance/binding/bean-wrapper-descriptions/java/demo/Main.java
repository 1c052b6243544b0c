// A BeanWrapper describes properties, also nested ones, and in bulk it sets all that it can before it reports the failures.
package demo;

import java.beans.PropertyDescriptor;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyBatchUpdateException;

class Engine {

  int power;

  public int getPower() {
    return power;
  }

  public void setPower(int power) {
    this.power = power;
  }
}

class Van {

  final Engine engine = new Engine();
  int seats;
  String[] tags = { "a" };

  public Engine getEngine() {
    return engine;
  }

  public void setSeats(int seats) {
    this.seats = seats;
  }

  public boolean isClean() {
    return true;
  }

  public String[] getTags() {
    return tags;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var van = new Van();
    BeanWrapper wrapper = new BeanWrapperImpl(van);
    for (PropertyDescriptor each : wrapper.getPropertyDescriptors())
      System.out.println(
        each.getName() +
          " " +
          each.getPropertyType().getSimpleName() +
          " " +
          wrapper.isReadableProperty(each.getName()) +
          " " +
          wrapper.isWritableProperty(each.getName())
      );
    System.out.println(
      wrapper.isWritableProperty("engine.power") +
        " " +
        wrapper.getPropertyType("engine.power") +
        " " +
        wrapper.getPropertyType("tags[0]") +
        " " +
        wrapper.isReadableProperty("engine.none")
    );
    try {
      wrapper.setPropertyValues(new MutablePropertyValues().add("seats", "few").add("engine.power", "90"));
    } catch (PropertyBatchUpdateException e) {
      System.out.println(
        e.getExceptionCount() + " " + e.getPropertyAccessException("seats").getErrorCode() + " " + van.engine.power
      );
    }
  }
}
