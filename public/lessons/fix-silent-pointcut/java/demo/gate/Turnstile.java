package demo.gate;

public class Turnstile {
  public void pass() {
    System.out.println("Click");
  }
}
