import { Ordered, type PriorityOrdered } from './interfaces.ts';
import type { int } from './numbers.ts';
import {
  builtInAnnotation,
  classOf,
  getClass,
  type AnnotatedElement,
  type AnnotationType,
  Class,
} from './reflection.ts';

/** Sorts beans in an injected list, listeners and aspects. Lower values come first. */
export const Order: AnnotationType<{ value?: int }> = builtInAnnotation('org.springframework.core.annotation.Order', {
  value: Ordered.LOWEST_PRECEDENCE,
});

/** Sorts like `@Order`, and also picks the winner among several candidates. */
export const Priority: AnnotationType<{ value: int }> = builtInAnnotation('jakarta.annotation.Priority');

/** The value of `@Order` or `@Priority` on a method, or on a class or any of its supertypes. */
export function declaredOrder(element: AnnotatedElement): number | undefined {
  for (const each of element instanceof Class ? element.supertypes() : [element]) {
    const order = each.findAnnotation(Order) ?? each.findAnnotation(Priority);
    if (order) return order.value;
  }
  return undefined;
}

/** What `Ordered` says. A class whose code does not run cannot say. */
export function implementedOrder(value: unknown): number | undefined {
  return classOf<Ordered>().isInstance(value) && !getClass(value).isHollow() ? value.getOrder() : undefined;
}

export function annotationAwareOrder(value: unknown): number | undefined {
  return implementedOrder(value) ?? (value == null ? undefined : declaredOrder(getClass(value)));
}

/** A stable sort: `PriorityOrdered` first, then by order, then whatever has none. */
export function sortByOrder<T>(
  values: readonly T[],
  orderOf: (value: T) => number | undefined = annotationAwareOrder,
): T[] {
  if (values.length < 2) return [...values];
  return values
    .map((value) => ({
      value,
      rank: classOf<PriorityOrdered>().isInstance(value) ? 0 : 1,
      order: orderOf(value) ?? Ordered.LOWEST_PRECEDENCE,
    }))
    .sort((a, b) => a.rank - b.rank || a.order - b.order)
    .map(({ value }) => value);
}
