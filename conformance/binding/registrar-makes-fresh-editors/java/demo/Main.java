// A registrar that a configurer is given is asked again for each bean, so that no editor is shared.
package demo;

import java.beans.PropertyEditorSupport;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.context.support.ClassPathXmlApplicationContext;

record Code(String text) {}

class Editors implements PropertyEditorRegistrar {

  static int made;

  public void registerCustomEditors(PropertyEditorRegistry registry) {
    registry.registerCustomEditor(
      Code.class,
      new PropertyEditorSupport() {
        int uses;

        public void setAsText(String text) {
          setValue(new Code(text.toUpperCase() + ++uses));
        }
      }
    );
  }
}

class Item {

  Item(Code first) {
    System.out.println(first);
  }

  public void setSecond(Code second) {
    System.out.println(second);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}
