package garden;

import org.springframework.stereotype.Component;

@Component
public class HerbBed {
  public String pick() {
    return "basil";
  }
}
