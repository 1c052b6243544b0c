import type { ApplicationContext } from 'beanscope';
import { Postcard } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const { town } = context.getBean(Postcard);
  console.log(`Greetings from ${town}`);
}
