package demo;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Sauna {
  Sauna(@Value("${sauna.heat}") int heat) {
    System.out.println("Heating to " + heat);
  }
}
