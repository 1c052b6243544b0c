package demo;

import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;

class Round implements Scope {
  private final Map<String, Object> beans =
    new HashMap<>();
  private final Map<String, Runnable> endings =
    new HashMap<>();

  public Object get(
      String name, ObjectFactory<?> factory) {
    if (!beans.containsKey(name)) {
      beans.put(name, factory.getObject());
    }
    return beans.get(name);
  }

  public void registerDestructionCallback(
      String name, Runnable ending) {
    endings.put(name, ending);
  }

  public Object remove(String name) {
    endings.remove(name);
    return beans.remove(name);
  }

  void end() {
    endings.values().forEach(Runnable::run);
    endings.clear();
    beans.clear();
  }

  public Object resolveContextualObject(String key) {
    return null;
  }

  public String getConversationId() {
    return "round";
  }
}
