import { EventListener } from 'beanscope';
import type { ApplicationEventPublisher, ApplicationEventPublisherAware } from 'beanscope';

export class Rang {}

export class Doorbell implements ApplicationEventPublisherAware {
  private publisher!: ApplicationEventPublisher;

  setApplicationEventPublisher(
    publisher: ApplicationEventPublisher,
  ): void {
    this.publisher = publisher;
  }

  press(): void {
    console.log('pressed');
    this.publisher.publishEvent(new Rang());
    console.log('released');
  }
}

export class Dog {
  @EventListener
  bark(event: Rang): void {
    console.log('woof');
  }
}

export class PorchLight {
  switchOn(event: Rang): void {
    console.log('light');
  }
}
