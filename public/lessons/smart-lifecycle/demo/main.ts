import type { ConfigurableApplicationContext } from 'beanscope';

export function main(
  context: ConfigurableApplicationContext,
): void {
  context.close();
}
