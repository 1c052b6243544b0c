// A name resolver says under which name a constructor's argument is looked up.
package demo;

import java.util.Map;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;

record Login(String userName, int pinCode) {}

public class Main {

  public static void main(String[] args) throws Exception {
    var input = Map.of("user-name", "ann", "pin-code", "12");
    var binder = new DataBinder(null);
    binder.setTargetType(ResolvableType.forClass(Login.class));
    binder.setNameResolver(parameter -> parameter.getParameterName().replaceAll("([A-Z])", "-$1").toLowerCase());
    binder.construct(
      new DataBinder.ValueResolver() {
        public Object resolveValue(String name, Class<?> type) {
          return input.get(name);
        }

        public Set<String> getNames() {
          return input.keySet();
        }
      }
    );
    System.out.println(binder.getTarget() + " " + binder.getBindingResult().hasErrors());
  }
}
