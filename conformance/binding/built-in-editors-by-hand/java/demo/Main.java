// The built-in editors can be made and used by hand, and replaced by one that is set up in another way.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.propertyeditors.ClassEditor;
import org.springframework.beans.propertyeditors.CustomCollectionEditor;
import org.springframework.beans.propertyeditors.LocaleEditor;
import org.springframework.beans.propertyeditors.PatternEditor;
import org.springframework.beans.propertyeditors.PropertiesEditor;

class Shelf {

  List<Integer> sizes;

  public void setSizes(List<Integer> sizes) {
    this.sizes = sizes;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (var pair : List.of(
      Map.entry(new ClassEditor(), "java.lang.String"),
      Map.entry(new LocaleEditor(), "en GB"),
      Map.entry(new PatternEditor(), "a+"),
      Map.entry(new PropertiesEditor(), "a=1"),
      Map.entry(new ClassEditor(), "no.Such")
    ))
      show(pair.getValue(), () -> {
        pair.getKey().setAsText(pair.getValue());
        return pair.getKey().getValue() + " / " + pair.getKey().getAsText();
      });
    var shelf = new Shelf();
    var wrapper = new BeanWrapperImpl(shelf);
    wrapper.registerCustomEditor(
      List.class,
      new CustomCollectionEditor(List.class) {
        protected Object convertElement(Object element) {
          return element.toString().length();
        }
      }
    );
    wrapper.setPropertyValue("sizes", new String[] { "a", "bcd" });
    System.out.println(shelf.sizes);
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
