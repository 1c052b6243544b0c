import type { ApplicationContext } from 'beanscope';

export function main(
  context: ApplicationContext,
): void {
  console.log('Night falls');
  context.getBean('telescope');
  context.getBean('observatory');
}
