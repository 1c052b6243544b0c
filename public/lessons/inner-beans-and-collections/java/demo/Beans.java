package demo;

import java.util.List;
import java.util.Map;

record Carriage(String kind) {}

class Train {
  private List<Carriage> carriages;
  private Map<String, Integer> fares;

  public void setCarriages(List<Carriage> all) {
    this.carriages = all;
  }

  public void setFares(Map<String, Integer> fares) {
    this.fares = fares;
  }
}
