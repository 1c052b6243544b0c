package demo;

import garden.HerbBed;
import org.springframework.stereotype.Component;

@Component
class Cook {
  Cook(HerbBed herbs) {
    System.out.println("Soup with " + herbs.pick());
  }
}
