import type { ApplicationContext } from 'beanscope';
import { Boiler } from './beans';

export function main(
  context: ApplicationContext,
): void {
  console.log(`Boilers built: ${Boiler.built}`);
}
