import type { BeanDefinition, BeanDefinitionHolder } from '../../beans/index.ts';
import type { XmlElement } from '../syntax/element.ts';
import type { ParserContext } from './parser-context.ts';

/** What an element outside the `beans` namespace does. Its attributes and children have been validated. */
export interface ElementHandler {
  /** For one at the top level or in the place of a value. In the second case it returns the inner bean. */
  parse?(element: XmlElement, context: ParserContext): BeanDefinition | void;
  /** For one directly in a `<bean>`. What it returns is registered in the place of that bean. */
  decorate?(element: XmlElement, holder: BeanDefinitionHolder, context: ParserContext): BeanDefinitionHolder;
}

/** By the element's name, such as `tx:advice`, so that several features can share a namespace, as they share `context`. */
export type ElementHandlers = Readonly<Record<string, ElementHandler>>;

const handlers = new Map<string, ElementHandler>();

/** The features are built on this folder, so their tables come from above: see core/api/namespaces.ts. */
export function supportElements(...tables: ElementHandlers[]): void {
  for (const [name, handler] of tables.flatMap((table) => Object.entries(table))) handlers.set(name, handler);
}

export function handlerOf({ namespace, name }: XmlElement): ElementHandler | undefined {
  return handlers.get(`${namespace}:${name}`);
}
