import type { int } from 'beanscope';

export class Heater {
  degrees: int = 0;
  hours: int = 0;
}
