import {
  annotationAwareOrder,
  getClass,
  IllegalArgumentException,
  isClassLike,
  Ordered,
  toClass,
  type Class,
} from '../../lang/index.ts';
import { canApply } from '../advice/advisor-parts.ts';
import { AopConfigException } from '../exceptions.ts';
import { ExposeInvocationInterceptor } from '../proxy/current.ts';
import { ProxyFactory } from '../proxy/proxy-factory.ts';
import type { AspectSource } from './aspect-advisor.ts';
import { advisorsOf, isAspect } from './aspects.ts';
import { sortWithAspects } from './precedence.ts';

/** An aspect that is no bean. Without an instance, one is made when it is first needed. */
export function plainAspect(type: Class, given?: unknown): AspectSource {
  const instance = (): unknown => (given ??= new type.runtime());
  return {
    name: type.getName(),
    type,
    instance,
    order: () => annotationAwareOrder(instance()) ?? Ordered.LOWEST_PRECEDENCE,
  };
}

/**
 * Makes proxies in code, from classes that are marked `@Aspect`.
 * @java org.springframework.aop.aspectj.annotation
 */
export class AspectJProxyFactory extends ProxyFactory {
  /** It takes the class of an aspect, or an instance. */
  addAspect(aspect: unknown): void {
    const source = isClassLike(aspect) ? plainAspect(toClass(aspect)) : plainAspect(getClass(aspect), aspect);
    if (!isAspect(source.type)) throw new IllegalArgumentException(`${source.name} is not marked @Aspect.`);
    const targetClass = this.getTargetClass();
    if (!targetClass) throw new AopConfigException('The target has to be set before an aspect is added.');
    const isExposed = this.indexOf(ExposeInvocationInterceptor.ADVISOR) >= 0;
    const advisors = sortWithAspects(advisorsOf(source).filter((advisor) => canApply(advisor, targetClass)));
    this.addAdvisors(advisors.filter((each) => !isExposed || each !== ExposeInvocationInterceptor.ADVISOR));
  }
}
