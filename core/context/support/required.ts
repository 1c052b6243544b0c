import { IllegalArgumentException } from '../../lang/index.ts';

/** The value of a property that a built-in bean cannot do without. */
export function required<T>(value: T | null | undefined, property: string): T {
  if (value != null) return value;
  throw new IllegalArgumentException(`The property '${property}' is required.`).diagnosed({
    code: 'missing-property',
    subject: property,
    fix: { title: `Set the property ${property}.` },
  });
}
