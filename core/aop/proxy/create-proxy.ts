// Chooses between an interface proxy and a class proxy, and makes it.
import { getClass, IllegalArgumentException, isHollowObject, type Class } from '../../lang/index.ts';
import { tracer, type AdviceSnapshot, type EventOf, type Subject } from '../../trace/index.ts';
import { describeAdvisor } from '../advice/advisor-parts.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { AopConfigException } from '../exceptions.ts';
import { interfacesOf, isInterfaceProxyClass, userClass } from '../methods.ts';
import { SingletonTargetSource } from '../targets/simple-sources.ts';
import { beanInProgress, methodsOf } from '../tracing/preview.ts';
import { reportSelfInvocations } from '../tracing/self-invocation.ts';
import type { AdvisedSupport } from './advised-support.ts';
import { Dispatcher } from './dispatcher.ts';
import { handlers, interceptedMethods, proxyClassFor, type ProxyShape } from './proxy-class.ts';

interface ProxyOptions {
  purpose?: EventOf<'proxy'>['purpose'];
  /** The bean that it stands for. By default, the one that is being made. */
  subject?: Subject;
  /** Why it is of its kind, where the maker knows better than the settings tell. */
  reason?: string;
  added?: AdviceSnapshot;
}

function isMarker(type: Class): boolean {
  return type.descriptor.origin === 'built-in' && /^(SpringProxy|Advised)$/.test(type.getSimpleName());
}

export function shapeOf(config: AdvisedSupport, targetClass: Class | null = config.getTargetClass()): ProxyShape {
  const interfaces = config.getProxiedInterfaces().filter((type) => !isMarker(type));
  const common = { isOpaque: config.isOpaque(), isHollow: targetClass?.isHollow() === true };
  if (config.hasOwnInterfaces() && !config.isProxyTargetClass() && !config.isOptimize()) {
    return { ...common, superclass: null, interfaces };
  }
  if (!targetClass && interfaces.length === 0) {
    throw new AopConfigException('A proxy needs a target or an interface, and this one has neither.').diagnosed({
      code: 'invalid-proxy',
      fix: { title: 'Give it a target.' },
    });
  }
  // There is no class to extend behind an interface, a lambda or another interface proxy.
  if (!targetClass || targetClass.isInterface() || isInterfaceProxyClass(targetClass) || isAnonymous(targetClass)) {
    const all = new Set([...(targetClass ? interfacesOf(targetClass) : []), ...interfaces]);
    return { ...common, superclass: null, interfaces: [...all].filter((type) => !isMarker(type)) };
  }
  const superclass = userClass(targetClass);
  if (superclass.isFinal()) {
    const cause = new IllegalArgumentException(`${superclass.getName()} is final, so a class proxy cannot extend it.`);
    throw new AopConfigException(cause.message, cause).diagnosed({
      code: 'invalid-proxy',
      source: superclass.source,
      fix: { title: 'Remove final from the class, or give it an interface and use an interface proxy.' },
    });
  }
  const kept = superclass === targetClass ? [] : targetClass.getInterfaces().filter((type) => !isMarker(type));
  return { ...common, superclass, interfaces: [...new Set([...interfaces, ...kept])] };
}

function isAnonymous(type: Class): boolean {
  return (
    type.descriptor.origin === 'generated' &&
    /\$(1|Assumed|Lambda)$/.test(type.getName()) &&
    type.getInterfaces().length > 0
  );
}

export function createProxy(config: AdvisedSupport, options: ProxyOptions = {}): object {
  const targetClass = config.getTargetClass();
  const shape = shapeOf(config, targetClass);
  if (shape.superclass) prepareChains(config, shape, targetClass!);
  // No constructor runs, so a class proxy has none of its target's fields.
  const proxy = Object.create(proxyClassFor(shape).runtime.prototype as object) as object;
  const dispatcher = new Dispatcher(config, shape.superclass ? 'class' : 'interface', targetClass);
  handlers.set(proxy, dispatcher);
  if (tracer) announce(proxy, dispatcher, shape, targetClass ?? shape.interfaces[0], options);
  return proxy;
}

/** Tells the trace that a proxy has been given one more advisor. */
export function announceAdvice(proxy: object, advisor: Advisor, subject: Subject): void {
  if (!tracer) return;
  const dispatcher = handlers.get(proxy) as Dispatcher;
  const shape = shapeOf(dispatcher.config);
  const type = dispatcher.config.getTargetClass() ?? shape.interfaces[0];
  announce(proxy, dispatcher, shape, type, { subject, added: describeAdvisor(advisor)[0] });
}

/** A class proxy matches all its methods when it is made, and an interface proxy each at its first call. */
function prepareChains(config: AdvisedSupport, shape: ProxyShape, targetClass: Class): void {
  try {
    for (const method of interceptedMethods(shape)) config.chainFor(method, targetClass);
  } catch (error) {
    throw new AopConfigException(`The class proxy of ${targetClass.getSimpleName()} could not be made.`, error);
  }
}

function announce(proxy: object, dispatcher: Dispatcher, shape: ProxyShape, type: Class, options: ProxyOptions): void {
  const { config } = dispatcher;
  const { purpose = 'advice', subject = beanInProgress() } = options;
  const source = config.getTargetSource();
  const target = source instanceof SingletonTargetSource ? source.getTarget() : undefined;
  const plan = dispatcher.plan(type);
  if (subject.bean !== undefined) tracer?.follow(proxy, { context: subject.context, bean: subject.bean });
  tracer?.emit({
    ...subject,
    type: 'proxy',
    instance: tracer.idOf(proxy),
    kind: plan.kind,
    purpose,
    target: tracer.instance(target),
    targetClass: userClass(type).getName(),
    interfaces: shape.interfaces.map((each) => each.getName()),
    reason: options.reason ?? reasonFor(config, shape, type),
    methods: purpose === 'advice' ? methodsOf(plan) : [],
    added: options.added,
  });
  if (target === undefined) return;
  dispatcher.follow(target);
  if (isHollowObject(target) || getClass(target).source) reportSelfInvocations(target, plan, subject);
}

function reasonFor(config: AdvisedSupport, { superclass, interfaces }: ProxyShape, type: Class): string {
  const name = userClass(type).getSimpleName();
  const listed = interfaces.map((each) => each.getSimpleName()).join(', ');
  if (!superclass) {
    return type.isInterface() || type.descriptor.origin === 'generated' || type.isStandIn()
      ? `It is made from ${listed}, so it has only the methods declared there.`
      : `${name} is proxied through ${listed}, so the proxy has only the methods declared there, and is not a ${name}.`;
  }
  if (type.isStandIn()) return `${name} is not in the workspace. If it has interfaces, Spring may use those instead.`;
  if (config.isProxyTargetClass()) return `proxy-target-class is on, so the proxy is a subclass of ${name}.`;
  if (config.isOptimize()) return `optimize is on, so the proxy is a subclass of ${name}.`;
  return `There is no interface to proxy, so the proxy is a subclass of ${name}.`;
}
