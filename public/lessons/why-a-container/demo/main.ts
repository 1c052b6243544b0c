import type { ApplicationContext } from 'beanscope';
import { Lamp, Foghorn } from './beans';

export function main(
  context: ApplicationContext,
): void {
  console.log(context.getBean(Lamp).shine());
  console.log(context.getBean(Foghorn).sound());
}
