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

const handlers = new Map<string, ElementHandler>();

/** Each element has its own handler, so that several features can share a namespace, as they share `context`. */
export function registerElement(namespace: string, name: string, handler: ElementHandler): void {
  handlers.set(`${namespace}:${name}`, handler);
}

export function handlerOf({ namespace, name }: XmlElement): ElementHandler | undefined {
  return handlers.get(`${namespace}:${name}`);
}
