import { classOf, getClass, isClassLike, type ClassLike, type ClassLoader } from '../../lang/index.ts';
import type { Interceptor } from '../contracts/advice.ts';
import type { TargetSource } from '../contracts/proxy.ts';
import { interfacesOf } from '../methods.ts';
import { AdvisedSupport } from './advised-support.ts';
import { createProxy } from './create-proxy.ts';

/**
 * Makes proxies in code, with no container.
 * @java org.springframework.aop.framework
 */
export class ProxyFactory extends AdvisedSupport {
  constructor();
  /** The proxy gets all the interfaces of the target. */
  constructor(target: unknown);
  constructor(proxyInterface: ClassLike, behind: Interceptor | TargetSource);
  constructor(...proxyInterfaces: ClassLike[]);
  constructor(...args: unknown[]) {
    super();
    const [first, second] = args;
    if (args.length > 0 && !isClassLike(first)) {
      this.setTarget(first);
      this.setInterfaces(...interfacesOf(getClass(first)));
      return;
    }
    for (const type of args.filter(isClassLike)) this.addInterface(type);
    if (second == null || isClassLike(second)) return;
    if (isTargetSource(second)) this.setTargetSource(second);
    else this.addAdvice(second);
  }

  static getProxy<T>(proxyInterface: ClassLike<T>, behind: Interceptor | TargetSource): T;
  static getProxy<T = unknown>(source: TargetSource): T;
  static getProxy(first: ClassLike | TargetSource, behind?: Interceptor | TargetSource): unknown {
    if (behind) return new ProxyFactory(first as ClassLike, behind).getProxy();
    const factory = new ProxyFactory();
    factory.setTargetSource(first as TargetSource);
    factory.setProxyTargetClass(true);
    return factory.getProxy();
  }

  getProxy<T = unknown>(_loader?: ClassLoader): T {
    return createProxy(this) as T;
  }
}

export function isTargetSource(value: unknown): value is TargetSource {
  const isLiteral = value != null && Object.getPrototypeOf(value) === Object.prototype;
  return classOf<TargetSource>().isInstance(value) || (isLiteral && 'getTarget' in (value as object));
}
