import type { int } from 'beanscope';

export class Carriage {
  constructor(readonly kind: string) {}
}

export class Train {
  carriages: Carriage[] = [];
  fares: Map<string, int> = new Map();
}
