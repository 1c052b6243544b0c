package demo;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class Loyalty {
  @Transactional
  public void award() {
    throw new IllegalStateException("No card");
  }
}
