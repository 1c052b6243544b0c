import type { ApplicationContext } from 'beanscope';
import { Turnstile } from './gate/turnstile';

export function main(
  context: ApplicationContext,
): void {
  context.getBean(Turnstile).pass();
}
