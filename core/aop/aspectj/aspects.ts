// From an aspect, annotated or declared in XML, to its advisors.
import {
  byContainer,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
  type FactoryParts,
} from '../../beans/index.ts';
import {
  classOf,
  declaredOrder,
  IllegalArgumentException,
  IllegalStateException,
  implementedOrder,
  nearestName,
  Ordered,
  toClass,
  UNKNOWN_CLASS,
  type Annotation,
  type Class,
  type ClassLike,
  type int,
  type Method,
} from '../../lang/index.ts';
import { BeanAccess } from '../bean-access.ts';
import type { Advisor } from '../contracts/pointcut.ts';
import { advisableMethods, userClass } from '../methods.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before, DeclareParents } from './annotations.ts';
import {
  AbstractAspectJAdvice,
  AspectJPointcutAdvisor,
  type AdviceDeclaration,
  type AspectSource,
} from './aspect-advisor.ts';
import { DeclareParentsAdvisor } from './declare-parents.ts';

const AS_ASPECT = byContainer('it is an aspect');

/** In the order in which the advice of one aspect nests, outermost first. */
const KINDS: [AdviceDeclaration['kind'], ClassLike][] = [
  ['around', Around],
  ['before', Before],
  ['after', After],
  ['after-returning', AfterReturning],
  ['after-throwing', AfterThrowing],
];

export function isAspect(type: Class): boolean {
  return type.hierarchy().some((each) => each.findAnnotation(Aspect));
}

/** The bean is made when its advice first runs, or when it has to be asked for its order. */
export function beanAspect(parts: FactoryParts, name: string, type: Class, isAnnotated: boolean): AspectSource {
  const get = (): unknown => parts.lookup.get(name, AS_ASPECT);
  const isPerObject = isAnnotated && /^\s*per(this|target)/.test(type.findAnnotation(Aspect)?.value ?? '');
  const instances = new WeakMap<object, unknown>();
  function kept(target: unknown): unknown {
    const key = isPerObject ? (target as object) : instances;
    if (!instances.has(key)) instances.set(key, get());
    return instances.get(key);
  }
  function order(): number {
    const isOrdered = classOf<Ordered>().isAssignableFrom(type) && !type.isHollow() && parts.factory.isSingleton(name);
    return (
      (isOrdered ? implementedOrder(get()) : isAnnotated ? declaredOrder(type) : undefined) ?? Ordered.LOWEST_PRECEDENCE
    );
  }
  return { name, type, instance: isAnnotated ? kept : get, order };
}

/** The advisors of an `@Aspect`: by kind, then by the names of the methods, whatever their order in the source. */
export function advisorsOf(aspect: AspectSource): Advisor[] {
  const methods = advisableMethods(aspect.type).toSorted((a, b) => (a.getName() < b.getName() ? -1 : 1));
  const advisors = KINDS.flatMap(([kind, annotationType]) =>
    methods.flatMap((method, at) => {
      const annotation = method.getAnnotation(annotationType) as Annotation<Record<string, string>> | null;
      // In TypeScript, each overload signature carries the annotation.
      const isRepeat = aspect.type.descriptor.origin !== 'java' && methods[at - 1]?.getName() === method.getName();
      if (!annotation || isRepeat) return [];
      const { source } = annotation.use;
      const advice = new AbstractAspectJAdvice({
        kind,
        aspect,
        method,
        methodName: method.getName(),
        expression: annotation.pointcut || annotation.value,
        owner: aspect.type,
        outcomeName: annotation.returning ?? annotation.throwing ?? '',
        argNames: annotation.argNames,
        position: 0,
        source,
        expressionSource: source,
      });
      return [new AspectJPointcutAdvisor(advice)];
    }),
  );
  return [...advisors, ...introductionsOf(aspect.type)];
}

function introductionsOf(type: Class): Advisor[] {
  return type.getDeclaredFields().flatMap((field) => {
    const declared = field.getAnnotation(DeclareParents);
    if (!declared) return [];
    if (declared.defaultImpl)
      return [new DeclareParentsAdvisor(field.getType(), declared.value, toClass(declared.defaultImpl))];
    throw new IllegalStateException(`@DeclareParents on ${field.getName()} has no defaultImpl.`).diagnosed({
      code: 'invalid-advice',
      source: declared.use.source,
      fix: { title: 'Name the class that implements the interface.' },
    });
  });
}

/**
 * Makes the advice that an element such as `<aop:before>` declares.
 * @java org.springframework.aop.config
 */
export class AspectAdviceFactoryBean implements FactoryBean<AbstractAspectJAdvice>, BeanFactoryAware {
  #settings = {
    kind: 'around' as AdviceDeclaration['kind'],
    methodName: '',
    outcomeName: '',
    argNames: '',
    position: 0,
  };
  #aspectName = '';
  #pointcut!: AspectJExpressionPointcut;
  #advice: AbstractAspectJAdvice | null = null;

  setKind(kind: string): void {
    this.#settings.kind = kind as AdviceDeclaration['kind'];
  }
  setAspectName(name: string): void {
    this.#aspectName = name;
  }
  setMethodName(name: string): void {
    this.#settings.methodName = name;
  }
  setOutcomeName(name: string): void {
    this.#settings.outcomeName = name;
  }
  setArgumentNames(names: string): void {
    this.#settings.argNames = names;
  }
  setDeclarationOrder(position: int): void {
    this.#settings.position = position;
  }
  setPointcut(pointcut: AspectJExpressionPointcut): void {
    this.#pointcut = pointcut;
  }

  setBeanFactory(factory: BeanFactory): void {
    const beans = new BeanAccess(factory);
    const declared = beans.placing('aspectName', () => factory.getType(this.#aspectName));
    const type = declared ? userClass(declared) : beans.parts.loader.resolve(UNKNOWN_CLASS);
    // A survey goes on with an unknown object in the place of a pointcut that is missing.
    if (!(this.#pointcut instanceof AspectJExpressionPointcut)) return;
    this.#advice = new AbstractAspectJAdvice({
      ...this.#settings,
      aspect: beanAspect(beans.parts, this.#aspectName, type, false),
      method: beans.placing('methodName', () => adviceMethod(type, this.#settings.methodName)),
      expression: this.#pointcut.describe(),
      owner: null,
      source: beans.sourceOf('methodName'),
      expressionSource: this.#pointcut.source,
    });
  }

  getObject(): AbstractAspectJAdvice | null {
    return this.#advice;
  }
  getObjectType(): ClassLike {
    return AbstractAspectJAdvice;
  }
}

/** Among overloads, the one with the fewest parameters, unless the name gives their types. */
function adviceMethod(type: Class, written: string): Method | null {
  const [name, types] = written.split('(');
  const count = types?.split(',').filter((each) => /\w/.test(each)).length;
  const overloads = type
    .methodsNamed(name.trim())
    .filter((each) => count === undefined || each.getParameterCount() === count);
  const [method] = overloads.sort((a, b) => a.getParameterCount() - b.getParameterCount());
  if (method || type.hasUnknownMembers()) return method ?? null;
  const meant = nearestName(
    name,
    advisableMethods(type).map((each) => each.getName()),
  );
  throw new IllegalArgumentException(`The aspect ${type.getSimpleName()} has no method ${written}.`).diagnosed({
    code: 'missing-method',
    subject: written,
    fix: { title: meant ? `Did you mean ${meant}?` : `Add ${name}() to ${type.getSimpleName()}.` },
  });
}
