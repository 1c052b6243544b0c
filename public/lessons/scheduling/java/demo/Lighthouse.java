package demo;

import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Component
class Lighthouse {
  private int flashes;

  @Scheduled(fixedDelay = 3000)
  void flash() throws InterruptedException {
    System.out.println("Flash " + ++flashes);
    Thread.sleep(1000);
  }
}
