import type { ApplicationContext } from 'beanscope';
import { Vault } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const vault = context.getBean(Vault);
  try {
    vault.open(1111);
  } catch {
    console.log('Turned away');
  }
}
