import { Required } from 'beanscope';

export class Canopy {}

export class Parachute {
  private main?: Canopy;
  private reserve?: Canopy;

  @Required
  setMain(main: Canopy): void {
    this.main = main;
  }

  @Required
  setReserve(reserve: Canopy): void {
    this.reserve = reserve;
  }
}
