import type { BeanFactory, BeanFactoryAware, FactoryBean } from '../../beans/index.ts';
import {
  didYouMean,
  IllegalArgumentException,
  nearestName,
  UNKNOWN_CLASS,
  type Class,
  type ClassLike,
  type int,
  type Method,
} from '../../lang/index.ts';
import { BeanAccess } from '../bean-access.ts';
import { advisableMethods, userClass } from '../methods.ts';
import { AspectJExpressionPointcut } from '../pointcuts/expression-pointcut.ts';
import { AbstractAspectJAdvice, type AdviceDeclaration } from './aspect-advisor.ts';
import { beanAspect } from './aspects.ts';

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
    const type = declared ? userClass(declared) : beans.factory.getBeanClassLoader().resolve(UNKNOWN_CLASS);
    // A survey goes on with an unknown object in the place of a pointcut that is missing.
    if (!(this.#pointcut instanceof AspectJExpressionPointcut)) return;
    this.#advice = new AbstractAspectJAdvice({
      ...this.#settings,
      aspect: beanAspect(beans.factory, this.#aspectName, type, false),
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
  const [name, list] = written.split('(');
  const types = list === undefined ? undefined : (list.match(/[^\s,)]+/g) ?? []);
  const overloads = type
    .methodsNamed(name.trim())
    .filter((each) => !types || each.getParameterCount() === types.length)
    .sort((a, b) => a.getParameterCount() - b.getParameterCount());
  // A TypeScript parameter need not spell its Java type, so the count alone may have to do.
  const isSpelt = (each: Method): boolean => each.getParameterTypes().every((one, at) => one.getName() === types?.[at]);
  const method = overloads.find(isSpelt) ?? overloads.at(0);
  if (method || type.hasUnknownMembers()) return method ?? null;
  const meant = nearestName(
    name,
    advisableMethods(type).map((each) => each.getName()),
  );
  throw new IllegalArgumentException(`The aspect ${type.getSimpleName()} has no method ${written}.`).diagnosed({
    code: 'missing-method',
    subject: written,
    fix: meant ? didYouMean(meant) : { title: `Add ${name}() to ${type.getSimpleName()}.` },
  });
}
