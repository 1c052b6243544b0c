import type { ApplicationContext } from 'beanscope';
import { type Singer, Tenor } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const star = context.getBean('star') as Singer;
  star.sing();
  console.log(`A Tenor? ${star instanceof Tenor}`);
}
