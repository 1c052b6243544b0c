package demo;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Component
@ConfigurationProperties("termostat")
public class Thermostat {
  private int degrees = 12;

  public void setDegrees(int degrees) {
    this.degrees = degrees;
  }

  void show() {
    System.out.println(degrees + " degrees");
  }
}
