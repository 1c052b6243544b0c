import { SmartLifecycle } from 'beanscope';
import type { int } from 'beanscope';

export class Machine implements SmartLifecycle {
  private running = false;

  constructor(private phase: int) {}

  start(): void {
    this.running = true;
  }

  stop(): void {
    this.running = false;
  }

  isRunning(): boolean {
    return this.running;
  }

  getPhase(): int {
    return this.phase;
  }
}

export class Organ extends Machine {
  override isRunning(): boolean {
    return true;
  }
}
