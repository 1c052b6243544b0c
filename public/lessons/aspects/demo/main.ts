import type { ApplicationContext } from 'beanscope';
import { Lift } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const lift = context.getBean(Lift);
  lift.goTo(3);
  lift.play('a waltz');
  lift.halt();
}
