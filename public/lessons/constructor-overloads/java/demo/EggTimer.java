package demo;

public class EggTimer {
  private String label = "egg";
  private int minutes;

  public EggTimer(int minutes) {
    this.minutes = minutes;
  }

  public EggTimer(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label + ": " + minutes + " minutes";
  }
}
