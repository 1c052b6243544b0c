import type { ApplicationContext } from 'beanscope';
import { Savings } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const savings = context.getBean(Savings);
  try {
    savings.move(30);
  } catch {
    console.log('The move failed');
  }
  console.log(`${savings.total()} coins in all`);
}
