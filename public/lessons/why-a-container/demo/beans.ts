export interface Power {
  supply(): string;
}

export class Mains implements Power {
  supply(): string {
    return 'mains power';
  }
}

export class Battery implements Power {
  supply(): string {
    return 'battery power';
  }
}

export class Lamp {
  constructor(private power: Power) {}

  shine(): string {
    return `Shining on ${this.power.supply()}`;
  }
}

export class Foghorn {
  constructor(private power: Power) {}

  sound(): string {
    return `Sounding on ${this.power.supply()}`;
  }
}
