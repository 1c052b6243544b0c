import type { int } from 'beanscope';

export class Boiler {
  static built: int = 0;

  constructor() {
    Boiler.built++;
  }
}

export class Room {
  constructor(readonly boiler: Boiler) {}
}
