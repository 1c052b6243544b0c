// The shape of the vocabulary, and shorthands for writing it down.

/** What an attribute's value names. A method or a property is one of the enclosing bean, or of the enclosing aspect. */
export type Referent = 'bean' | 'beans' | 'class' | 'property' | 'method' | 'resource' | 'pointcut' | 'package';

/** A form that still works here and that Spring has dropped. */
export interface Removal {
  version: string;
  /** A sentence that says what to write now. */
  instead: string;
}

export interface AttributeRule {
  help: string;
  required?: true;
  /** The only values that are allowed, unless `open` makes them suggestions. */
  values?: readonly string[];
  open?: true;
  refersTo?: Referent;
  removed?: Removal;
  removedValues?: Readonly<Record<string, Removal>>;
}

export interface ElementRule {
  help: string;
  attributes: Readonly<Record<string, AttributeRule>>;
  /** Each is a key of the same namespace, or `namespace:key`. */
  children: readonly string[];
  /** Whether elements of other namespaces may be among its children. */
  extensible?: true;
  holdsText?: true;
  /** Where an element of another namespace than `beans` may stand on its own. Without it, only its parent lists it. */
  places?: readonly Place[];
}

/** Directly in `<beans>`, as the value of a property, or directly in a `<bean>`. */
export type Place = 'top' | 'value' | 'bean';

export type NamespaceRules = Readonly<Record<string, ElementRule>>;

export function element(help: string, rule: Partial<ElementRule> = {}): ElementRule {
  return { help, attributes: {}, children: [], ...rule };
}

export function text(help: string): AttributeRule {
  return { help };
}

export function naming(refersTo: Referent, help: string): AttributeRule {
  return { help, refersTo };
}

export function oneOf(values: readonly string[], help: string): AttributeRule {
  return { help, values };
}

export function flag(help: string): AttributeRule {
  return oneOf(['true', 'false'], help);
}

export function required(rule: AttributeRule): AttributeRule {
  return { ...rule, required: true };
}

export const ID: AttributeRule = text('The name of the bean.');

export const SCOPE: AttributeRule = {
  help: 'How many instances there are, and how long each lives. The default is singleton.',
  values: ['singleton', 'prototype', 'request', 'session', 'application'],
  open: true,
};
