import type { BeanFactory, FactoryBean } from '../../beans/index.ts';
import { classOf, type Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { asAdvisor } from '../advice/advisor-parts.ts';
import { stepsOf } from '../advice/steps.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { AdvisorReport } from '../tracing/advisor-report.ts';
import { matchesWildcard } from '../wildcards.ts';
import { AbstractAutoProxyCreator } from './auto-proxy-creator.ts';
import { candidatesIn } from './candidates.ts';

/**
 * Gives each bean whose name fits `beanNames` a proxy, with the advice that `interceptorNames` lists.
 * @java org.springframework.aop.framework.autoproxy
 */
export class BeanNameAutoProxyCreator extends AbstractAutoProxyCreator {
  #patterns: string[] = [];
  readonly #seen = new Map<string, { type: Class }>();

  setBeanNames(...names: string[]): void {
    this.#patterns = names.flat().map((name) => name.trim());
  }

  override setBeanFactory(factory: BeanFactory): void {
    super.setBeanFactory(factory);
    if (!tracer) return;
    AdvisorReport.of(this.beans.factory).add(() => ({
      advisors: this.#existing().filter((each) => classOf<Advisor>().isInstance(each)),
      candidates: candidatesIn(this.beans.factory, this.#seen, () => null).filter(({ bean, type }) =>
        this.#isNamed(bean, type),
      ),
    }));
  }

  protected getAdvicesAndAdvisorsForBean(beanClass: Class, beanName: string): unknown[] | null {
    if (tracer) this.#seen.set(beanName, { type: beanClass });
    return this.#isNamed(beanName, beanClass) ? [] : null;
  }

  /** @internal */
  protected override foreseeAdvisors(type: Class, name: string): Advisor[] | null {
    const made = this.#existing().filter(
      (each) => classOf<Advisor>().isInstance(each) || (each && stepsOf(each).length > 0),
    );
    return this.#isNamed(name, type) && made.length === this.interceptorNames.length ? made.map(asAdvisor) : null;
  }

  #existing(): unknown[] {
    return this.interceptorNames.map((name) => this.beans.existing(name));
  }

  /** A FactoryBean itself is meant only by a pattern that starts with `&`. */
  #isNamed(name: string, type: Class): boolean {
    const isFactory = classOf<FactoryBean>().isAssignableFrom(type);
    const patterns = isFactory
      ? this.#patterns.filter((each) => each.startsWith('&')).map((each) => each.slice(1))
      : this.#patterns;
    const names = [name, ...this.beans.factory.getAliases(name)];
    return patterns.some((pattern) => names.some((each) => matchesWildcard(pattern, each)));
  }
}
