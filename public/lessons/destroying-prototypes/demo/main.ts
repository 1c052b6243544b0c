import type { ConfigurableApplicationContext } from 'beanscope';

export function main(
  context: ConfigurableApplicationContext,
): void {
  const factory = context.getBeanFactory();
  const ladder = factory.getBean('ladder');
  context.close();
}
