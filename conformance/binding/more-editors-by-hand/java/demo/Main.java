// Each built-in editor reads text and writes it again.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.Callable;
import org.springframework.beans.propertyeditors.ByteArrayPropertyEditor;
import org.springframework.beans.propertyeditors.CharsetEditor;
import org.springframework.beans.propertyeditors.ClassEditor;
import org.springframework.beans.propertyeditors.CurrencyEditor;
import org.springframework.beans.propertyeditors.CustomCollectionEditor;
import org.springframework.beans.propertyeditors.FileEditor;
import org.springframework.beans.propertyeditors.InputStreamEditor;
import org.springframework.beans.propertyeditors.LocaleEditor;
import org.springframework.beans.propertyeditors.URIEditor;
import org.springframework.beans.propertyeditors.URLEditor;
import org.springframework.beans.propertyeditors.UUIDEditor;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceArrayPropertyEditor;

public class Main {

  public static void main(String[] args) throws Exception {
    for (var pair : List.of(
      Map.entry(new FileEditor(), "a/b.txt"),
      Map.entry(new URLEditor(), "https://example.com/a"),
      Map.entry(new URIEditor(), "urn:a"),
      Map.entry(new CharsetEditor(), "UTF-8"),
      Map.entry(new CurrencyEditor(), "EUR"),
      Map.entry(new UUIDEditor(), "0-0-0-0-1"),
      Map.entry(new ByteArrayPropertyEditor(), "abc"),
      Map.entry(new InputStreamEditor(), "classpath:a.txt"),
      Map.entry(new LocaleEditor(), ""),
      Map.entry(new ClassEditor(), "")
    ))
      show(pair.getValue(), () -> {
        pair.getKey().setAsText(pair.getValue());
        return (pair.getKey().getValue() == null) + " " + pair.getKey().getAsText();
      });
    var all = new ResourceArrayPropertyEditor();
    all.setAsText("classpath:conf/*.txt");
    System.out.println(((Resource[]) all.getValue()).length);
    var sorted = new CustomCollectionEditor(SortedSet.class, true);
    sorted.setValue(List.of("b", "a"));
    System.out.println(sorted.getValue());
    sorted.setValue(null);
    System.out.println(sorted.getValue());
    System.out.println(new ClassPathResource("a.txt").getFilePath().getFileName());
    show("missing", () -> new ClassPathResource("none.txt").lastModified());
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
