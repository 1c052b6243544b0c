export interface Courier {}

export class Bicycle implements Courier {}

export class Lorry implements Courier {}

export class Florist {
  constructor(readonly courier: Courier) {}
}
