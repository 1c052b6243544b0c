import { AfterThrowing, Around, Aspect, RuntimeException } from 'beanscope';
import type { int, ProceedingJoinPoint } from 'beanscope';

export class LineBusy extends RuntimeException {}

export class Modem {
  private tries: int = 0;

  dial(): string {
    if (++this.tries < 2) throw new LineBusy();
    return 'connected';
  }
}

@Aspect
export class Operator {
  @AfterThrowing({
    pointcut: 'execution(* dial())',
    throwing: 'busy',
  })
  apologise(busy: LineBusy): void {
    console.log('Sorry, the line is busy');
  }
}
