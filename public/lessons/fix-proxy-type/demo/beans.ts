import { Aspect, Before } from 'beanscope';

export interface Printer {
  print(): string;
}

export class InkPrinter implements Printer {
  print(): string {
    return 'a poster';
  }
}

export class Studio {
  constructor(private printer: InkPrinter) {}

  work(): string {
    return this.printer.print();
  }
}

@Aspect
export class Meter {
  @Before('execution(* print())')
  count(): void {
    console.log('One more page');
  }
}
