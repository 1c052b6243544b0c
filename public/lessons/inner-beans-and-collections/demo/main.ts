import type { ApplicationContext } from 'beanscope';

export function main(
  context: ApplicationContext,
): void {
  for (const name of ['diner', 'sleeper']) {
    if (context.containsBean(name)) console.log(name);
  }
}
