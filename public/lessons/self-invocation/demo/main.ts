import type { ApplicationContext } from 'beanscope';
import { Jukebox } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const jukebox = context.getBean(Jukebox);
  jukebox.play('a polka');
  jukebox.playBothSides();
}
