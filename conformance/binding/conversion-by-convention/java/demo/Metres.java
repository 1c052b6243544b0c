package demo;

public record Metres(int count) {
  public static Metres of(Integer count) {
    return new Metres(count);
  }

  public Wrapped toWrapped() {
    return new Wrapped(count + "m");
  }
}
