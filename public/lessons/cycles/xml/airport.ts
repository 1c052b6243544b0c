import { Radio } from '../demo/beans';

export class Pilot {
  tower?: Tower;
  radio?: Radio;
}

export class Tower {
  pilot?: Pilot;
  radio?: Radio;
}
