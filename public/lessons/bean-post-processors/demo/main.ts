import type { ApplicationContext } from 'beanscope';
import { type Voice } from './beans';

export function main(
  context: ApplicationContext,
): void {
  for (const name of ['parrot', 'mouse']) {
    const voice = context.getBean(name) as Voice;
    console.log(voice.speak());
  }
}
