package demo;

import java.util.List;

public class Pizza {
  private String crust;
  private List<String> toppings;

  public void setCrust(String crust) {
    this.crust = crust;
  }

  public void setToppings(List<String> toppings) {
    this.toppings = toppings;
  }

  @Override
  public String toString() {
    return crust + " crust with " + toppings;
  }
}
