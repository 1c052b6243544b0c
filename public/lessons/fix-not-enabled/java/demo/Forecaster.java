package demo;

import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

@Service
public class Forecaster {
  @Cacheable("forecasts")
  public String forecast(String town) {
    System.out.println("Studying the clouds");
    return "Rain in " + town;
  }
}
