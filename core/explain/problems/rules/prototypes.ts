import type { EventOf, Problem, Subject } from '../../../trace/events.ts';
import { beanKey, type BeanKey } from '../../trace-index.ts';
import { declaredCallbacks } from '../callbacks.ts';
import { at, type Facts } from '../facts.ts';

const HELD = ['constructor', 'property', 'autowired'];

const keyOf = ({ context, bean }: Subject): BeanKey => beanKey(context, bean ?? '');

/** A scoped proxy is a singleton, and a provider or a lookup method asks later, so none of them is found here. */
export function* prototypesInSingletons(facts: Facts): Generator<Problem> {
  const { index } = facts;
  const scopes = new Map(index.ofType('create').map((event) => [keyOf(event), event.scope]));
  for (const event of index.ofType('injected')) {
    if (!HELD.includes(event.kind) || scopes.get(keyOf(event)) !== 'singleton') continue;
    for (const target of event.targets) {
      if (scopes.get(keyOf(target)) !== 'prototype' || !isKept(facts, event, target)) continue;
      const definition = facts.definitionOf(target);
      if (definition?.isInner || definition?.origin === 'aop:pointcut' || facts.definitionOf(event)?.infrastructure)
        continue;
      yield {
        ...at(event),
        // Nothing tells whether a class that is not here wants a new one for each use.
        severity: facts.isOwn(event) && facts.isOwn(target) ? 'warning' : 'info',
        code: 'prototype-in-singleton',
        subject: target.bean,
        message: `${event.bean} is a singleton, so it gets the prototype ${target.bean} once and keeps that same instance from then on.`,
        path: [event.bean!, target.bean],
        related: [{ message: `${target.bean} is a prototype.`, bean: target.bean, source: definition?.source }],
        fix: { title: `For a new ${target.bean} each time, use an ObjectProvider, a lookup method or a scoped proxy.` },
      };
    }
  }
}

/** What a `@Bean` method gets by calling another, it may use and drop. */
function isKept({ index }: Facts, injected: EventOf<'injected'>, { instance }: Subject): boolean {
  const span = index.events[injected.parent ?? injected.id];
  if (span.bean !== injected.bean) return false;
  if (span.type !== 'construct') return span.type === 'create';
  return index
    .childrenOf(span.parent)
    .some((each) => each.type === 'state' && each.fields.some(({ value }) => 'id' in value && value.id === instance));
}

export function* prototypesNotDestroyed(facts: Facts): Generator<Problem> {
  if (!facts.isWhole) return;
  const { index } = facts;
  // A program that destroys one by hand knows that it has to.
  const byHand = [...index.ofType('destroy'), ...index.ofType('call').filter(isCallOfCallback(facts))];
  const done = new Set(byHand.map(keyOf));
  const created = new Set(index.ofType('create').map(keyOf));
  for (const event of index.ofType('skipped')) {
    const isUnmade = event.what === 'scoped' && !created.has(keyOf(event));
    if (done.has(keyOf(event)) || !(isUnmade || event.what === 'prototype-destroy')) continue;
    if (isUnmade && facts.attributeOf(event, 'scope')?.text !== 'prototype') continue;
    done.add(keyOf(event));
    if (facts.once(pooledTargets).has(event.bean!)) continue;
    const declared = declaredCallbacks(facts, event, 'destroy');
    const names = event.details ?? declared.map(({ name }) => name);
    const isOwn = declared.length > 0 || facts.isOwn(event);
    if (names.length === 0 || !(isOwn || facts.attributeOf(event, 'destroy-method'))) continue;
    yield {
      ...at(event),
      severity: isOwn ? 'warning' : 'info',
      code: 'prototype-not-destroyed',
      subject: event.bean,
      message: `${event.bean} is a prototype, so the container will never call ${names.join(' or ')} on it.`,
      related: declared.map(({ name, source }) => ({ message: `${name} is its destroy callback.`, source })),
      fix: { title: 'Have the code that uses it call destroyBean, or give it a scope that ends.' },
    };
  }
}

function isCallOfCallback({ index }: Facts): (call: EventOf<'call'>) => boolean {
  const callbacks = new Map(
    index.ofType('skipped').flatMap((each) => (each.what === 'prototype-destroy' ? [[keyOf(each), each.details]] : [])),
  );
  return (call) => callbacks.get(keyOf(call))?.some((name) => name.endsWith(`${call.method.name}()`)) ?? false;
}

/** These target sources destroy the instances that they made. */
function pooledTargets(facts: Facts): Set<string> {
  const pools = [...facts.definitions].filter(({ className }) =>
    /(Pool\d?|ThreadLocal)TargetSource$/.test(className ?? ''),
  );
  return new Set(
    pools.flatMap(({ parts }) =>
      parts.flatMap(({ name, text }) => (name === 'targetBeanName' ? text.slice(1, -1) : [])),
    ),
  );
}
