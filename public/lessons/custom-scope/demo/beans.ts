import type { int } from 'beanscope';

export class Scorecard {
  handIn(): void {
    console.log('Scorecard handed in');
  }
}

export class Dice {
  roll(): int {
    return 4;
  }
}

export class Player {
  constructor(private dice: Dice) {}

  move(): int {
    return this.dice.roll();
  }
}
