export class Telescope {}

export class Observatory {
  constructor(readonly telescope: Telescope) {}
}
