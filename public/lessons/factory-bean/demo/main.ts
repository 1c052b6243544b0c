import { getClass } from 'beanscope';
import type { ApplicationContext } from 'beanscope';

export function main(
  context: ApplicationContext,
): void {
  for (const name of ['key', '&key']) {
    const bean = context.getBean(name);
    console.log(getClass(bean).getSimpleName());
  }
}
