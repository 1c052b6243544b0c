import type { int } from 'beanscope';

export class Heater {}

export class Aquarium {
  private heater?: Heater;
  private litres: int = 0;

  setHeater(heater: Heater): void {
    this.heater = heater;
  }

  setLitres(litres: int): void {
    this.litres = litres;
  }
}
