import { Component, Value } from 'beanscope';

@Component
export class BadgePrinter {
  @Value('${event.name}')
  private event: string | null = null;

  print(): string {
    return `Welcome to ${this.event}`;
  }
}

@Component
export class Reception {
  private printer = new BadgePrinter();

  welcome(): string {
    return this.printer.print();
  }
}
