import { annotationAwareOrder, declaredOrder, sortByOrder } from '../../lang/index.ts';
import type { FactoryParts } from '../factory-parts.ts';

/** The definition's attribute that gives a bean its place in a list, ahead of any annotation. */
export const ORDER_ATTRIBUTE = 'order';

/** By `@Order` on a bean's factory method, else by what the bean itself says. Only with annotation support on. */
export function sortBeans(
  parts: FactoryParts,
  beans: ReadonlyMap<string, unknown>,
  always: boolean = false,
): unknown[] {
  if (!always && !parts.sortsInjectedLists) return [...beans.values()];
  const names = new Map([...beans].map(([name, bean]) => [bean, name]));
  return sortByOrder([...beans.values()], (bean) => {
    const definition = parts.lookup.definitionOf(names.get(bean) ?? '');
    const attribute = definition?.getAttribute(ORDER_ATTRIBUTE);
    if (typeof attribute === 'number') return attribute;
    const method = definition?.resolvedFactoryMethod;
    const target = definition?.instanceClass;
    return (
      (method ? declaredOrder(method) : undefined) ??
      annotationAwareOrder(bean) ??
      (target ? declaredOrder(target) : undefined)
    );
  });
}
