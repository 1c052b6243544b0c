import type { ApplicationContext } from 'beanscope';

export function main(
  context: ApplicationContext,
): void {
  context.getBean('swimmer');
  context.getBean('swimmer');
  context.getBean('swimmer');
}
