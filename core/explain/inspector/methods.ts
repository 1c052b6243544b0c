// A bean's methods, each with the advice that applies to it.
import type { EventOf, MethodAdvice, MethodSnapshot } from '../../trace/events.ts';
import type { Catalog } from '../calls/catalog.ts';
import type { BeanNode } from '../graph/index.ts';
import { simpleName } from '../timeline/sentence.ts';
import type { TraceIndex } from '../trace-index.ts';
import { eventsOf } from './events-of.ts';

type BeanMethod = Omit<MethodSnapshot, 'className'> & Omit<MethodAdvice, 'method'>;

/** The proxies of a bean, outermost first. Those of its later instances are the same, and are left out. */
export function proxiesOf(index: TraceIndex, { key, layers }: BeanNode): EventOf<'proxy'>[] {
  const ids = new Set(layers.map(({ since }) => since));
  return eventsOf(index, key, 'proxy')
    .filter(({ id }) => ids.has(id))
    .reverse();
}

/** Advised methods come first, and setters last. */
export function methodsOf(index: TraceIndex, catalog: Catalog, node: BeanNode): BeanMethod[] {
  const proxies = proxiesOf(index, node);
  const methods = new Map<string, BeanMethod>();
  for (const { method, advice, unreachable } of proxies.flatMap((proxy) => proxy.methods)) {
    const outer = methods.get(method.signature);
    methods.set(method.signature, { ...method, unreachable, ...outer, advice: [...(outer?.advice ?? []), ...advice] });
  }
  const known = new Set([...methods.values()].map(({ signature }) => shapeOf(signature)));
  const className = proxies.at(-1)?.targetClass ?? node.productClass ?? node.className ?? '';
  for (const { name, parameters, source } of catalog.methodsOfTypes([className])) {
    const signature = `${name}(${parameters.map(({ type }) => simpleName(type.name)).join(', ')})`;
    if (!known.has(shapeOf(signature))) methods.set(signature, { name, signature, source, advice: [] });
  }
  const rankOf = ({ advice, name }: BeanMethod): number =>
    (advice.length > 0 ? 0 : 2) + (/^set[A-Z]/.test(name) ? 1 : 0);
  return [...methods.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

/** The name and the number of parameters, since the types may be spelt in more than one way. */
export function shapeOf(signature: string): string {
  let flat = signature;
  while (/<[^<>]*>/.test(flat)) flat = flat.replace(/<[^<>]*>/g, '');
  return `${flat.slice(0, flat.indexOf('('))}/${flat.endsWith('()') ? 0 : flat.split(',').length}`;
}
