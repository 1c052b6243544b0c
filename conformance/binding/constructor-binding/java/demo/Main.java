// A binder with a target type builds it through its constructor, with nested objects, lists and maps.
package demo;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;
import org.springframework.validation.FieldError;

record Stop(String town, int minutes) {}

record Trip(String name, Stop first, List<Stop> others, Map<String, Integer> fares, int[] days) {}

public class Main {

  public static void main(String[] args) throws Exception {
    for (String minutes : List.of("5", "soon")) {
      Map<String, Object> input = new LinkedHashMap<>(
        Map.of(
          "name",
          "coast",
          "first.town",
          "Hull",
          "first.minutes",
          minutes,
          "others[0].town",
          "York",
          "others[0].minutes",
          "9",
          "fares[child]",
          "2",
          "days",
          new String[] { "1", "6" }
        )
      );
      var binder = new DataBinder(null);
      binder.setTargetType(ResolvableType.forClass(Trip.class));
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
      if (binder.getTarget() instanceof Trip trip) System.out.println(
        trip.name() + " " + trip.first() + " " + trip.others() + " " + trip.fares() + " " + Arrays.toString(trip.days())
      );
      for (FieldError error : binder.getBindingResult().getFieldErrors())
        System.out.println(error.getField() + " " + error.getCode() + " " + error.getRejectedValue());
    }
  }
}
