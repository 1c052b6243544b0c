// Imitates AspectJ's load-time weaver, for the execution of methods only.
import {
  byContainer,
  factoryOf,
  type BeanFactoryPostProcessor,
  type BeanPostProcessor,
  type ConfigurableListableBeanFactory,
  type DefaultListableBeanFactory,
  type DisposableBean,
} from '../../beans/index.ts';
import { getClass, Ordered, type Class, type int, type Method } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { isIntroduction } from '../advice/advisor-parts.ts';
import { plainAspect } from '../aspectj/aspectj-proxy-factory.ts';
import { advisorsOf, beanAspect, isAspect } from '../aspectj/aspects.ts';
import { TypePatternClassFilter } from '../aspectj/declare-parents.ts';
import { sortWithAspects } from '../aspectj/precedence.ts';
import { predictedType } from '../autoproxy/candidates.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { argumentsForCode, argumentsOf, isVoid, resultForCode, resultOf, userClass } from '../methods.ts';
import type { MatchContext } from '../pointcuts/matching.ts';
import { buildChain, type Chain } from '../proxy/chain.ts';
import { ExposeInvocationInterceptor } from '../proxy/current.ts';
import { ReflectiveMethodInvocation } from '../proxy/invocation.ts';
import { AdvisorReport } from '../tracing/advisor-report.ts';
import { tracedCall } from '../tracing/calls.ts';
import { weave, type Weaver } from '../tracing/instrument.ts';
import { methodsOf } from '../tracing/preview.ts';
import { weaverSettings } from './aop-xml.ts';
import { aspectOf, giveAspectOf } from './aspect-of.ts';

/** An advisor whose definition has this attribute is woven in, and gives no bean a proxy. */
export const WOVEN = 'beanscope.woven';

/** The weaver knows classes and no beans, and tests `this` and `target` at each call. */
const MATCH_CONTEXT: MatchContext = { beanNames: [], isOpen: true };

const wovenAspects = new WeakMap<Class, number>();

export function isWoven(aspect: Class): boolean {
  return (wovenAspects.get(aspect) ?? 0) > 0;
}

/**
 * Weaves aspects into the classes of the workspace, so that there is no proxy and a call on `this` is advised too.
 * @java org.springframework.context.weaving
 */
export class AspectJWeavingEnabler implements BeanFactoryPostProcessor, DisposableBean, Ordered {
  #weavesAspects = true;
  #factory!: DefaultListableBeanFactory;
  #aspects: Class[] = [];
  #classes = new Set<Class>();
  #advisors?: Advisor[];
  readonly #chains = new Map<Method, Chain>();
  #unweave?: () => void;

  /** False leaves only the advisors of `mode="aspectj"`. */
  setWeaveAspects(weaveAspects: boolean): void {
    this.#weavesAspects = weaveAspects;
  }
  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory): void {
    this.#factory = factoryOf(beanFactory);
    const loader = this.#factory.getBeanClassLoader();
    const { aspects, includes, excludes } = weaverSettings(loader);
    const all = loader.classes().filter((type) => type.descriptor.kind === 'class' && type.source);
    const named = aspects?.map((name) => loader.loadClass(name)) ?? all.filter((type) => !type.isAbstract());
    const [included, excluded] = [includes, excludes].map((texts) =>
      texts.map((text) => new TypePatternClassFilter(text)),
    );
    this.#aspects = this.#weavesAspects ? named.filter(isAspect) : [];
    const classes = all
      .filter((type) => !isAspect(type) && (included.length === 0 || included.some((each) => each.matches(type))))
      .filter((type) => !excluded.some((each) => each.matches(type)));
    this.#classes = new Set(classes);
    this.#count(1);
    for (const name of this.#factory.getBeanDefinitionNames())
      giveAspectOf(this.#factory.getBeanDefinition(name), this.#aspects);
    this.#unweave = weave(classes, (method) => this.#weaver(method));
    this.#factory.addBeanPostProcessor(new WeavingWatcher((bean, name) => this.#announce(bean, name)));
    if (tracer) this.#trace();
    if (aspects === null && this.#aspects.length > 0) this.#noteMissingSettings();
  }

  destroy(): void {
    if (!this.#unweave) return;
    this.#unweave();
    this.#unweave = undefined;
    this.#count(-1);
  }

  #noteMissingSettings(): void {
    const bean = tracer?.beanOf(this)?.bean ?? '';
    tracer?.problem('info', {
      code: 'weaving-without-aop-xml',
      message:
        'Spring weaves only the aspects that META-INF/aop.xml lists. There is no such file, so here every @Aspect is woven.',
      source: this.#factory.spi.findDefinition(bean)?.source,
      fix: { title: 'Add META-INF/aop.xml, with an <aspect name="…"/> for each aspect.' },
    });
  }

  #count(change: number): void {
    for (const aspect of this.#aspects) wovenAspects.set(aspect, (wovenAspects.get(aspect) ?? 0) + change);
  }

  /** An aspect that is also a bean is that bean, as `factory-method="aspectOf"` arranges in Spring. */
  #findAdvisors(): Advisor[] {
    if (this.#advisors) return this.#advisors;
    const factory = this.#factory;
    const names = factory.getBeanDefinitionNames();
    const beans = new Map(names.map((name) => [predictedType(factory, name), name]));
    const sources = this.#aspects.map((type) =>
      beans.has(type) ? beanAspect(factory, beans.get(type)!, type, true) : plainAspect(type, aspectOf(type)),
    );
    const marked = names.filter((name) => factory.spi.findDefinition(name)?.hasAttribute(WOVEN));
    // What the aspects call while they are made or sorted is not advised.
    this.#advisors = [];
    const found = [
      ...marked.map((name) => factory.spi.getBean(name, byContainer('it is an advisor')) as Advisor),
      ...sources.flatMap((source) => advisorsOf(source, true)),
    ];
    this.#advisors = sortWithAspects(found.filter((advisor) => !isIntroduction(advisor))).filter(
      (advisor) => advisor !== ExposeInvocationInterceptor.ADVISOR,
    );
    this.#chains.clear();
    return this.#advisors;
  }

  #weaver(method: Method): ReturnType<Weaver> {
    const chain =
      this.#chains.get(method) ?? buildChain(this.#findAdvisors(), method, method.getDeclaringClass(), MATCH_CONTEXT);
    this.#chains.set(method, chain);
    if (chain.links.length === 0) return undefined;
    return (receiver, given, body) => {
      const target = method.isStatic() ? null : receiver;
      const inSpan = (via: 'woven' | 'target', args: unknown[], action: () => unknown): unknown =>
        tracer ? tracedCall({ via, receiver: target, method, args }, action) : action();
      const finish = (args: unknown[]): unknown =>
        inSpan('target', args, () => resultOf(method, body(...argumentsForCode(method, args))));
      const args = argumentsOf(method, given);
      const invocation = new ReflectiveMethodInvocation({ proxy: target, target, method, chain, finish }, args);
      const result = inSpan('woven', args, () => invocation.start());
      return isVoid(method) ? undefined : resultForCode(method, result);
    };
  }

  #trace(): void {
    const factory = this.#factory;
    AdvisorReport.of(factory).add(() => {
      const beans = new Map(factory.getBeanDefinitionNames().map((name) => [predictedType(factory, name), name]));
      const candidates = [...this.#classes].map((type) => ({
        bean: beans.get(type) ?? type.getSimpleName(),
        type,
        beanNames: [],
      }));
      return { advisors: this.#advisors ?? [], candidates };
    });
  }

  /** Shows the advice that is woven into the class of a bean. */
  #announce(bean: unknown, name: string): void {
    const targetClass = userClass(getClass(bean));
    if (!this.#classes.has(targetClass)) return;
    const advisors = this.#findAdvisors();
    if (!tracer) return;
    const methods = methodsOf({ kind: 'woven', targetClass, interfaces: [], advisors, matchContext: MATCH_CONTEXT });
    if (methods.every(({ advice }) => advice.length === 0)) return;
    tracer.emit({
      type: 'proxy',
      bean: name,
      instance: tracer.instance(bean),
      source: targetClass.source,
      kind: 'woven',
      purpose: 'advice',
      targetClass: targetClass.getName(),
      interfaces: [],
      reason: `The advice is woven into ${targetClass.getSimpleName()} itself, so there is no proxy and a call on this is advised too.`,
      methods,
    });
  }
}

/** Tells of each bean when it is ready. */
class WeavingWatcher implements BeanPostProcessor {
  constructor(private readonly listener: (bean: unknown, name: string) => void) {}

  postProcessAfterInitialization(bean: unknown, name: string): unknown {
    this.listener(bean, name);
    return bean;
  }
}
