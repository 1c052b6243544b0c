package demo.shop;

public class Price {

  public int of(int net) {
    return net;
  }
}
