import type { ApplicationContext } from 'beanscope';
import { Ticket } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const first = context.getBean('zooTicket', Ticket);
  const second = context.getBean('zooTicket', Ticket);
  console.log(`${first.serial} and ${second.serial}`);
}
