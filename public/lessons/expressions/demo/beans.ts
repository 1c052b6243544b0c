import type { double, int } from 'beanscope';

export class Party {
  guests: int = 7;
}

export class Shopping {
  constructor(
    readonly pizzas: double,
    readonly balloons: int,
  ) {}
}
