package demo;

public class Heater {
  public void setDegrees(int degrees) {
    System.out.println("Degrees: " + degrees);
  }

  public void setHours(int hours) {
    System.out.println("Hours: " + hours);
  }
}
