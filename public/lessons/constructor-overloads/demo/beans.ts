import type { int } from 'beanscope';

export class EggTimer {
  label = 'egg';
  minutes: int = 0;

  constructor(minutes: int);

  constructor(label: string);

  constructor(either: int | string) {
    if (typeof either === 'string') this.label = either;
    else this.minutes = either;
  }
}
