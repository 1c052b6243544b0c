import { AfterReturning, Aspect, Before } from 'beanscope';
import type { int, JoinPoint } from 'beanscope';

// The barista knows nothing about this class.
@Aspect
export class Cashier {
  constructor(private till: Till) {}

  @Before('execution(* brew(..))')
  takeOrder(call: JoinPoint): void {
    console.log(`One ${call.getArgs()[0]}, coming up`);
  }

  @AfterReturning('execution(* brew(..))')
  charge(): void {
    this.till.add(4);
  }
}

export class Till {
  total: int = 0;

  add(price: int): void {
    this.total += price;
    console.log(`The till holds ${this.total}`);
  }
}
