package demo.base;

public class Box {

  void rattle() {}

  protected void lift() {}

  public static void shake(Box box) {
    box.rattle();
    box.lift();
  }
}
