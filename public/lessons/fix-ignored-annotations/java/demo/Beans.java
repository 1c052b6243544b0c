package demo;

import jakarta.annotation.*;
import org.springframework.beans.factory.annotation.Autowired;

record Chime() {}

class AlarmClock {
  @Autowired private Chime chime;

  @PostConstruct
  void wind() {
    System.out.println("Wound up");
  }

  void ring() {
    System.out.println("Ringing with " + chime);
  }
}
