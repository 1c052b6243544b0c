export class Hen {
  constructor(readonly egg: Egg) {}
}

export class Egg {
  constructor(public hen?: Hen) {}
}
