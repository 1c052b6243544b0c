import { Component, Value, type int } from 'beanscope';

@Component
export class Sauna {
  constructor(@Value('${sauna.heat}') heat: int) {
    console.log(`Heating to ${heat}`);
  }
}
