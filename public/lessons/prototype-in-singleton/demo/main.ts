import type { ApplicationContext } from 'beanscope';
import { Booth } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const booth = context.getBean(Booth);
  for (let visitor = 0; visitor < 3; visitor++) {
    console.log(booth.admit());
  }
}
