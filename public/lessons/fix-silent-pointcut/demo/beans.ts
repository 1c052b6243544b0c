import { Aspect, Before } from 'beanscope';

@Aspect
export class Counter {
  @Before('execution(* demo.*.pass(..))')
  count(): void {
    console.log('One more visitor');
  }
}
