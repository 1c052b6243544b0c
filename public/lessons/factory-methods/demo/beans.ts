import type { int } from 'beanscope';

export class Ticket {
  constructor(
    readonly place: string,
    readonly serial: int,
  ) {}
}

export class Machine {
  private issued: int = 0;
  private constructor() {}

  static install(): Machine {
    return new Machine();
  }

  issue(place: string): Ticket {
    return new Ticket(place, ++this.issued);
  }
}
