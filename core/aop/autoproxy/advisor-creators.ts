import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanDefinition,
  byContainer,
  type BeanFactory,
  type BeanNameAware,
} from '../../beans/index.ts';
import { Pattern } from '../../jdk/index.ts';
import { classOf, type Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { adviceOf, canApply, isIntroduction, pointcutOf } from '../advice/advisor-parts.ts';
import { AbstractAspectJAdvice, AspectJPointcutAdvisor } from '../aspectj/aspect-advisor.ts';
import { advisorsOf, beanAspect, isAspect } from '../aspectj/aspects.ts';
import { sortAdvisors, sortWithAspects } from '../aspectj/precedence.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { userClass } from '../methods.ts';
import { isTransparent, withMatchContext, matchContext } from '../pointcuts/matching.ts';
import { AdvisorReport } from '../tracing/advisor-report.ts';
import { isWoven, WOVEN } from '../weaving/weaving-enabler.ts';
import { AbstractAutoProxyCreator } from './auto-proxy-creator.ts';
import { candidatesIn, predictedType, type Seen } from './candidates.ts';

const AS_ADVISOR = byContainer('it is an advisor');

/**
 * Gives a proxy to each bean that an advisor bean matches.
 * @java org.springframework.aop.framework.autoproxy
 */
export abstract class AbstractAdvisorAutoProxyCreator extends AbstractAutoProxyCreator {
  #names?: string[];
  /** The advisors as they were last found. */
  #latest: Advisor[] = [];
  readonly #seen = new Map<string, Seen>();

  override setBeanFactory(factory: BeanFactory): void {
    super.setBeanFactory(factory);
    if (!tracer) return;
    const context = this.beans.factory.spi.contextId;
    AdvisorReport.of(this.beans.factory).add(() => ({
      // A parent's advisors are mostly meant for the parent's beans.
      advisors: this.#latest.filter((each) => (tracer?.beanOf(each)?.context ?? context) === context),
      candidates: candidatesIn(this.beans.factory, this.#seen, (name, type) => this.namesOf(name, type)).filter(
        ({ type, bean }) => !isOwnClass(type) && !this.isInfrastructureClass(type) && !this.isAspectBean(bean),
      ),
    }));
  }

  protected getAdvicesAndAdvisorsForBean(beanClass: Class, beanName: string): unknown[] | null {
    const candidates = this.refreshAdvisors();
    if (isOwnClass(beanClass)) return null;
    const given = beanClass.isStandIn() ? [] : applicable(candidates, beanClass);
    if (tracer) this.#note(beanName, beanClass, given);
    if (given.length === 0) return null;
    // Spring looks at each piece of advice here, which makes those that are known only by name.
    for (const advisor of given) adviceOf(advisor);
    return this.sort(given);
  }

  #note(name: string, type: Class, given: Advisor[]): void {
    this.#seen.set(name, { type, given });
    const isUsers = (advisor: Advisor): boolean =>
      this.beans.factory.spi.findDefinition(tracer?.beanOf(advisor)?.bean ?? '')?.options.role !==
      BeanDefinition.ROLE_INFRASTRUCTURE;
    if (given.length > 0 || !this.#latest.some(isUsers)) return;
    const reason = type.isStandIn()
      ? `${type.getSimpleName()} is not in the workspace, so whether a pointcut matches ${name} is unknown.`
      : `No pointcut matches a method of ${name}, so it gets no proxy.`;
    this.noteUnproxied(name, type, reason);
  }

  /** @internal */
  protected override foreseeAdvisors(type: Class, name: string): Advisor[] | null {
    const known = this.#latest.filter((each) => !isIntroduction(each) && isTransparent(pointcutOf(each)));
    return known.length === 0 || this.isAspectBean(name) ? null : known.filter((each) => canApply(each, type));
  }

  /** @internal */
  protected refreshAdvisors(): Advisor[] {
    return (this.#latest = this.findCandidateAdvisors());
  }

  protected findCandidateAdvisors(): Advisor[] {
    const { factory } = this.beans;
    this.#names ??= factory.spi.beanNamesIncludingAncestors(classOf<Advisor>(), false);
    return this.#names.flatMap((name) => {
      if (
        factory.isCurrentlyInCreation(name) ||
        !this.isEligibleAdvisorBean(name) ||
        factory.spi.findDefinition(name)?.hasAttribute(WOVEN)
      )
        return [];
      try {
        const advisor = factory.spi.getBean(name, AS_ADVISOR);
        return classOf<Advisor>().isInstance(advisor) && isComplete(advisor) ? [advisor] : [];
      } catch (error) {
        // An advisor that needs the bean that is being made cannot advise it.
        const cause = error instanceof BeanCreationException ? error.getMostSpecificCause() : null;
        if (cause instanceof BeanCurrentlyInCreationException) return [];
        throw error;
      }
    });
  }

  protected isEligibleAdvisorBean(_beanName: string): boolean {
    return true;
  }

  /** @internal */
  protected isAspectBean(name: string): boolean {
    return this.#latest.some((each) => each instanceof AspectJPointcutAdvisor && each.getAspectName() === name);
  }

  /** @internal */
  protected sort(advisors: Advisor[]): Advisor[] {
    return sortAdvisors(advisors);
  }
}

/** Spring's own classes are not advised here, since they have other methods than Spring's have. */
function isOwnClass(type: Class): boolean {
  return [...type.supertypes()].every(({ descriptor: { origin } }) => origin === 'built-in' || origin === 'generated');
}

/** A survey goes on with an advisor whose advice could not be made. */
function isComplete(advisor: Advisor): boolean {
  return !(advisor instanceof AspectJPointcutAdvisor) || advisor.getAdvice() instanceof AbstractAspectJAdvice;
}

/** Introductions come first, since they may make `this(…)` match. */
function applicable(candidates: Advisor[], type: Class): Advisor[] {
  const introductions = candidates.filter((each) => isIntroduction(each) && canApply(each, type));
  const others = withMatchContext({ ...matchContext, isOpen: introductions.length > 0 }, () =>
    candidates.filter((each) => !isIntroduction(each) && canApply(each, type)),
  );
  return [...introductions, ...others];
}

/**
 * Gives a proxy to each bean that any advisor bean matches. Advice that is in no advisor is not used.
 * @java org.springframework.aop.framework.autoproxy
 */
export class DefaultAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator implements BeanNameAware {
  #usesPrefix = false;
  #prefix?: string;

  setUsePrefix(usePrefix: boolean): void {
    this.#usesPrefix = usePrefix;
  }
  setAdvisorBeanNamePrefix(prefix: string): void {
    this.#prefix = prefix;
  }
  getAdvisorBeanNamePrefix(): string | null {
    return this.#prefix ?? null;
  }

  setBeanName(name: string): void {
    this.#prefix ??= `${name}.`;
  }
  protected override isEligibleAdvisorBean(beanName: string): boolean {
    return !this.#usesPrefix || beanName.startsWith(this.#prefix ?? '');
  }
}

/**
 * Uses only Spring's own advisors, such as that of `@Transactional`.
 * @java org.springframework.aop.framework.autoproxy
 */
export class InfrastructureAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator {
  protected override isEligibleAdvisorBean(beanName: string): boolean {
    return this.beans.factory.spi.findDefinition(beanName)?.options.role === BeanDefinition.ROLE_INFRASTRUCTURE;
  }
}

/**
 * What `<aop:config>` registers. It uses advisor beans and the aspects of XML.
 * @java org.springframework.aop.aspectj.autoproxy
 */
export class AspectJAwareAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator {
  protected override shouldSkip(_beanClass: Class, beanName: string): boolean {
    this.refreshAdvisors();
    return this.isAspectBean(beanName);
  }

  /** @internal */
  protected override sort(advisors: Advisor[]): Advisor[] {
    return sortWithAspects(advisors);
  }
}

/**
 * What `<aop:aspectj-autoproxy>` and `@EnableAspectJAutoProxy` register. It also uses the beans that are marked `@Aspect`.
 * @java org.springframework.aop.aspectj.annotation
 */
export class AnnotationAwareAspectJAutoProxyCreator extends AspectJAwareAdvisorAutoProxyCreator {
  #includes: Pattern[] | null = null;
  #aspectAdvisors?: Advisor[];

  setIncludePatterns(patterns: string[]): void {
    this.#includes = patterns.map((pattern) => Pattern.compile(pattern));
  }
  setAspectJAdvisorFactory(_factory: unknown): void {}

  protected override isInfrastructureClass(type: Class): boolean {
    return super.isInfrastructureClass(type) || isAspect(type);
  }

  protected override findCandidateAdvisors(): Advisor[] {
    return [...super.findCandidateAdvisors(), ...(this.#aspectAdvisors ??= this.#readAspects())];
  }

  #readAspects(): Advisor[] {
    const { factory } = this.beans;
    const names = new Set(
      factory.spi.hierarchy().flatMap((each) => [...each.getBeanDefinitionNames(), ...each.getSingletonNames()]),
    );
    return [...names].flatMap((name) => {
      if (this.#includes?.every((pattern) => !pattern.matcher(name).matches())) return [];
      const type = predictedType(factory, name);
      if (
        !type ||
        !isAspect(type) ||
        isWoven(userClass(type)) ||
        factory.spi.findMergedDefinition(name)?.options.decorated
      )
        return [];
      try {
        return advisorsOf(beanAspect(factory, name, userClass(type), true));
      } catch (error) {
        factory.spi.tolerate(name, error);
        return [];
      }
    });
  }
}
