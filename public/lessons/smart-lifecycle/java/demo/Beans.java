package demo;

import org.springframework.context.SmartLifecycle;

class Machine implements SmartLifecycle {
  private final int phase;
  private volatile boolean running;

  Machine(int phase) {
    this.phase = phase;
  }

  public void start() {
    running = true;
    System.out.println("Starting phase " + phase);
  }

  public void stop() {
    running = false;
    System.out.println("Stopping phase " + phase);
  }

  public boolean isRunning() {
    return running;
  }

  public int getPhase() {
    return phase;
  }
}

class Organ extends Machine {
  Organ(int phase) {
    super(phase);
  }

  @Override
  public boolean isRunning() {
    return true;
  }
}
