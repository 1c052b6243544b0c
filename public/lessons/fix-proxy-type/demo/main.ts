import type { ApplicationContext } from 'beanscope';
import { Studio } from './beans';

export function main(
  context: ApplicationContext,
): void {
  console.log(context.getBean(Studio).work());
}
