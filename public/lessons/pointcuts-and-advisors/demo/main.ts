import type { ApplicationContext } from 'beanscope';
import { Fridge } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const fridge = context.getBean(Fridge);
  fridge.takeMilk();
  fridge.takeCake();
  fridge.putBack();
  fridge.stocktake();
}
