// The words that the graph uses for beans, states and edges.
import { isBeanMethodCall } from '../timeline/sentences/causes.ts';
import type { BeanEdge, BeanNode, BeanState, ContextInfo, ProxyLayer } from './model.ts';

/** `Outer$Inner<Item>` for `a.b.Outer$Inner<c.Item>`. */
export function shortType(className: string): string {
  return className.replace(/(?:[\w$]+\.)+(?=[\w$])/g, '');
}

/** A name that was generated from a class is shown without the package. */
export function titleOf({ kind, name, className }: BeanNode): string {
  if (kind === 'inner' && name.includes('#')) return shortType(className ?? name.slice(0, name.indexOf('#')));
  return /^(any |some |(\w+\.){2,}\w*[A-Z][\w$]*(#\d+)?$)|#\d+$/.test(name) ? shortType(name) : name;
}

export function subtitleOf(node: BeanNode): string {
  const { kind, className, productClass, definition } = node;
  if (kind === 'missing') return 'no such bean';
  if (kind === 'assumed') return 'not defined here';
  if (kind === 'inner' && node.name.includes('#')) return 'inner bean';
  const factoryMethod = definition?.parts.find(({ name }) => name === 'factory-method')?.text;
  if (!className || className.startsWith('('))
    return factoryMethod ? `from ${factoryMethod}()` : definition?.parent ? `like ${definition.parent}` : 'no class';
  const isProductKnown = productClass && !/^\(|\$Proxy|\$\$|^java\.lang\.Object$/.test(productClass);
  return shortType(className.replace(/\$Assumed$/, '')) + (isProductKnown ? ` → ${shortType(productClass)}` : '');
}

/** What sets a bean apart from a plain singleton. */
export function tagsOf({ kind, scope, definition, isStandIn, name }: BeanNode): string[] {
  if (kind !== 'bean' && kind !== 'inner') return [];
  const tags = kind === 'bean' ? [scope] : name.includes('#') ? [] : ['inner'];
  if (definition?.lazyInit && kind === 'bean' && scope === 'singleton') tags[0] = 'lazy singleton';
  if (definition?.assumed) tags.push('assumed');
  return isStandIn ? [...tags, 'stand-in'] : tags;
}

/** A bean's phase, or what it is when it has no life. */
export type Status = BeanState['phase'] | Exclude<BeanNode['kind'], 'bean' | 'inner'> | 'reported';

export function statusOf({ kind, definition }: BeanNode, { phase }: BeanState): Status {
  if (definition?.origin === 'actuator' && phase === 'defined') return 'reported';
  if (kind === 'missing' || kind === 'assumed') return kind;
  return kind === 'bean' || kind === 'inner' || phase === 'unread' || phase === 'failed' ? phase : kind;
}

export const STATUS_WORDS: Record<Status, string> = {
  unread: 'not read yet',
  defined: 'defined',
  waiting: 'not created',
  constructing: 'constructing',
  injecting: 'injecting',
  initializing: 'initializing',
  ready: 'ready',
  failed: 'failed',
  destroying: 'destroying',
  destroyed: 'destroyed',
  removed: 'removed',
  reported: 'reported',
  template: 'abstract',
  assumed: 'assumed',
  missing: 'missing',
  'left-out': 'left out',
};

export const LAYER_WORDS: Record<ProxyLayer['kind'], string> = {
  interface: 'interface proxy',
  class: 'class proxy',
  woven: 'woven',
  scope: 'scoped proxy',
  wrapper: 'wrapper',
};

/** What an edge is called on the screen. */
export function kindInWords({ kind, method, points }: BeanEdge): string {
  if (kind !== 'constructor' || !method) return kind;
  return `${method} ${points.every(({ label }) => isBeanMethodCall(kind, label)) ? 'call' : 'argument'}`;
}

export function pointsOf({ points }: BeanEdge): string {
  // The number of an argument says nothing that the word "constructor" does not.
  const labels = points.map(({ label }) => label).filter((label) => label && !/^arg\+?\d+$/.test(label));
  const joined = labels.join(', ');
  return labels.length > 1 && joined.length > 24 ? `${labels[0]} +${labels.length - 1}` : joined;
}

/** The number comes first, since a narrow frame cuts off the end, and the contexts of one program are often of one class. */
export function contextTitle({ id, className, title, readFirst }: ContextInfo): string {
  return `Context ${id}: ${title ?? readFirst ?? shortType(className)}`;
}
