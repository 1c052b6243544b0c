export class Pool {}

export class Towel {}

export class Swimmer {
  constructor(
    readonly pool: Pool,
    readonly towel: Towel,
  ) {}
}
