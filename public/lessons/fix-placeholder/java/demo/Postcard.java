package demo;

public class Postcard {
  private String town;

  public void setTown(String town) {
    this.town = town;
  }

  @Override
  public String toString() {
    return "Greetings from " + town;
  }
}
