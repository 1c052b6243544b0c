package demo;

import org.springframework.resilience.annotation.Retryable;
import org.springframework.stereotype.Service;

class LineBusy extends RuntimeException {}

@Service
public class Phone {
  private int busySignals = 3;

  @Retryable(maxRetries = 2, delay = 100)
  public String dial(String name) {
    System.out.println("Dialling " + name);
    if (!name.equals("dentist")) {
      throw new IllegalArgumentException(name);
    }
    if (busySignals-- > 0) throw new LineBusy();
    return "Hello";
  }
}
