export interface Oven {}

export class GasOven implements Oven {}

export class WoodOven implements Oven {}

export class Bakery {
  constructor(readonly oven: Oven) {}
}

export class Pizzeria {
  constructor(readonly woodOven: Oven) {}
}
