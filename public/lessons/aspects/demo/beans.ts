import { AfterReturning, Aspect, Before, Pointcut } from 'beanscope';
import type { int } from 'beanscope';

export class Lift {
  goTo(floor: int): string {
    return `Floor ${floor}`;
  }

  play(tune: string): void {}

  halt(): void {}
}

@Aspect
export class Attendant {
  @Pointcut('execution(* demo.Lift.*(..))')
  inLift(): void {}

  @Before('inLift() && args(floor)')
  announce(floor: int): void {
    console.log(`Going to ${floor}`);
  }

  // Not yet advice.
  repeat(sign: string): string {
    return `${sign}, mind the gap`;
  }
}
