import type { ConfigurableApplicationContext } from 'beanscope';
import { MenuPage } from './beans';

export function main(
  context: ConfigurableApplicationContext,
): void {
  context.getBean(MenuPage).whoAmI();
  context.close();
}
