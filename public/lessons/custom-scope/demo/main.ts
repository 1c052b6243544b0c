import type { ConfigurableApplicationContext } from 'beanscope';
import { Player } from './beans';
import { Round } from './round';

export function main(
  context: ConfigurableApplicationContext,
): void {
  const factory = context.getBeanFactory();
  const round = factory.getRegisteredScope(
    'round',
  ) as Round;
  for (let played = 0; played < 2; played++) {
    context.getBean('scorecard');
    context.getBean('scorecard');
    context.getBean(Player).move();
    round.end();
  }
}
