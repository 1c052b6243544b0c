import type { ApplicationContext } from 'beanscope';
import { Modem } from './beans';

export function main(
  context: ApplicationContext,
): void {
  try {
    console.log(context.getBean(Modem).dial());
  } catch {
    console.log('No connection');
  }
}
