package demo;

import java.util.Map;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

@Service
public class Atlas {
  @Cacheable("countries")
  public String capital(String country) {
    System.out.println("Looking up a capital");
    return Map.of("Peru", "Lima").get(country);
  }

  @Cacheable("countries")
  public String currency(String country) {
    System.out.println("Looking up a currency");
    return Map.of("Peru", "sol").get(country);
  }
}
