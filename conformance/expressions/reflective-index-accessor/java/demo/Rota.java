package demo;

public class Rota {

  private final String[] names = { "Al", "Bo" };

  public String on(int day) {
    return names[day];
  }

  public void put(int day, String name) {
    names[day] = name;
  }
}
