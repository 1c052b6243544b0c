import type { int, ObjectProvider } from 'beanscope';

export class Ticket {
  private static printed: int = 0;
  readonly serial: int = ++Ticket.printed;
}

export class Booth {
  constructor(private ticket: Ticket) {}

  admit(): int {
    return this.ticket.serial;
  }
}
