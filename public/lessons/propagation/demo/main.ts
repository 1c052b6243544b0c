import type { ApplicationContext } from 'beanscope';
import { Logbook, Launchpad } from './beans';

export function main(
  context: ApplicationContext,
): void {
  try {
    context.getBean(Launchpad).launch();
  } catch {
    console.log('Launch called off');
  }
  console.log(context.getBean(Logbook).read());
}
