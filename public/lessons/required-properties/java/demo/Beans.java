package demo;

class Canopy {}

class Parachute {
  private Canopy main;
  private Canopy reserve;

  // Up to Spring 5, both setters had @Required.
  public void setMain(Canopy main) {
    this.main = main;
  }

  public void setReserve(Canopy reserve) {
    this.reserve = reserve;
  }

  @Override
  public String toString() {
    return "Main: " + (main != null)
      + ", reserve: " + (reserve != null);
  }
}
