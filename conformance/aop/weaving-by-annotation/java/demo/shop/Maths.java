package demo.shop;

public class Maths {

  public static int half(int n) {
    if (n % 2 == 1) throw new IllegalArgumentException();
    return n / 2;
  }
}
