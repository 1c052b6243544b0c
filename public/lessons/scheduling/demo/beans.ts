import { Component, Scheduled, Thread } from 'beanscope';

@Component
export class Lighthouse {
  private flashes = 0;

  @Scheduled({ fixedDelay: 3000 })
  flash(): void {
    console.log(`Flash ${++this.flashes}`);
    Thread.sleep(1000);
  }
}
