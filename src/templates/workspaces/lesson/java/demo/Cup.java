package demo;

import org.springframework.stereotype.Component;

@Component
public class Cup {
  public Cup() {
    System.out.println("A cup is made");
  }
}
