import type { int } from 'beanscope';

export class Radio {
  constructor(
    readonly station: string,
    readonly volume: int,
  ) {}
}
