package demo;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Laundry {
  @Async
  public CompletableFuture<String> wash(
      String load) {
    var thread = Thread.currentThread().getName();
    return CompletableFuture.completedFuture(
        load + " washed on " + thread);
  }
}
