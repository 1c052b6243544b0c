import { Method } from 'beanscope';
import type { MethodBeforeAdvice } from 'beanscope';

export class Fridge {
  takeMilk(): void {}

  takeCake(): void {}

  putBack(): void {}

  stocktake(): void {}
}

export class Conscience implements MethodBeforeAdvice {
  before(method: Method): void {
    console.log(`${method.getName()}? Really?`);
  }
}
