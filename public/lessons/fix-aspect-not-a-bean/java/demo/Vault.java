package demo;

import org.springframework.stereotype.Component;

@Component
public class Vault {
  public void open() {
    System.out.println("The vault is open");
  }
}
