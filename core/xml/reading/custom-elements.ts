// Elements outside the beans namespace go to their handlers, or are played by stand-ins.
import type { BeanDefinition, BeanDefinitionHolder } from '../../beans/index.ts';
import { parseStandIn } from '../stand-ins/stand-in.ts';
import type { XmlElement } from '../syntax/element.ts';
import { hasVocabulary } from '../vocabulary/index.ts';
import { handlerOf } from './handlers.ts';
import type { ParserContext } from './parser-context.ts';

/** In the place of a value it gives the inner bean. */
export function parseCustomElement(element: XmlElement, context: ParserContext): BeanDefinition | void {
  const handler = handlerOf(element);
  if (handler?.parse) return handler.parse(element, context);
  refuseUnlessPlayed(element, context);
  return parseStandIn(element, context);
}

export function decorate(
  element: XmlElement,
  holder: BeanDefinitionHolder,
  context: ParserContext,
): BeanDefinitionHolder {
  const handler = handlerOf(element);
  if (handler?.decorate) return handler.decorate(element, holder, context);
  refuseUnlessPlayed(element, context);
  return holder;
}

function refuseUnlessPlayed(element: XmlElement, context: ParserContext): void {
  if (context.reading.errors.readsOn || hasVocabulary(element.namespace)) return;
  throw context.error({
    code: 'unknown-namespace',
    message: `Nothing here handles <${element.tag}>: a context that a program creates knows only beans, util, context, aop, tx, task and cache.`,
    source: element.tagSource,
    fix: { title: 'Remove it. Or let Beanscope create the context, which puts a stand-in in its place.' },
  });
}
