package demo;

import java.beans.PropertyEditorSupport;

class Oven {
  public void setDegrees(int degrees) {
    System.out.println("Degrees: " + degrees);
  }

  public void setFan(boolean fan) {
    System.out.println("Fan: " + fan);
  }

  public void setStartAt(ClockTime time) {
    System.out.println("Start at: " + time);
  }
}

class ClockTime {
  private final int hour;
  private final int minute;

  ClockTime(int hour, int minute) {
    this.hour = hour;
    this.minute = minute;
  }

  @Override
  public String toString() {
    return minute + " past " + hour;
  }
}

class TimeReader extends PropertyEditorSupport {
  @Override
  public void setAsText(String text) {
    String[] parts = text.split(":");
    setValue(new ClockTime(
      Integer.parseInt(parts[0]),
      Integer.parseInt(parts[1])));
  }
}
