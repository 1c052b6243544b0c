import { ApplicationReadyEvent, ApplicationStartedEvent, Component, EventListener, PostConstruct, type CommandLineRunner } from 'beanscope';

@Component
export class Oven {
  @PostConstruct
  heat(): void {
    console.log('The oven is hot');
  }
}

@Component
export class Baker implements CommandLineRunner {
  run(): void {
    console.log('The bread is baked');
  }
}

@Component
export class Sign {
  @EventListener(ApplicationStartedEvent)
  open(): void {
    console.log('Open');
  }
}
