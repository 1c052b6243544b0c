package zoo.park;

import org.springframework.stereotype.Service;
import zoo.park.pool.Penguin;

@Service
public class Keeper {
  private final Penguin penguin;

  public Keeper(Penguin penguin) {
    this.penguin = penguin;
  }
}
