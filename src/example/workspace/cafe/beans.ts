import type { int } from 'beanscope';

export interface Barista {
  brew(drink: string): Cup;
}

export class Cafe {
  barista!: Barista;

  order(drink: string): Cup {
    return this.barista.brew(drink);
  }
}

export abstract class HouseBarista implements Barista {
  constructor(private grinder: Grinder) {}

  // The container supplies this: see beans.xml.
  protected abstract takeCup(): Cup;

  brew(drink: string): Cup {
    this.grinder.grind();
    const cup = this.takeCup();
    cup.drink = drink;
    return cup;
  }
}

export class Grinder {
  grams: int = 0;

  warmUp(): void {
    console.log('The grinder is warm');
  }

  grind(): void {
    console.log(`Grinding ${this.grams} g`);
  }

  clean(): void {
    console.log('The grinder is clean');
  }
}

export class Cup {
  drink = 'nothing';
}
