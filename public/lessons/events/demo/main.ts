import type { ApplicationContext } from 'beanscope';
import { Doorbell } from './beans';

export function main(
  context: ApplicationContext,
): void {
  context.getBean(Doorbell).press();
}
