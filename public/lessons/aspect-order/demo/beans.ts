import { Around, Aspect, Before, Order } from 'beanscope';
import type { ProceedingJoinPoint } from 'beanscope';

export class Archive {
  fetch(): string {
    return 'the secret recipe';
  }
}

@Aspect
@Order(1)
export class Cache {
  private kept?: unknown;

  @Around('execution(* fetch())')
  remember(call: ProceedingJoinPoint): unknown {
    this.kept ??= call.proceed();
    return this.kept;
  }
}

@Aspect
@Order(2)
export class Doorkeeper {
  @Before('execution(* fetch())')
  checkPass(): void {
    console.log('Your pass, please');
  }
}
