import {
  FactoryBeanNotInitializedException,
  factoryOf,
  SimpleTypeConverter,
  TypeMismatchException,
  type BeanFactory,
  type BeanFactoryAware,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import {
  didYouMean,
  getClass,
  hollowInstance,
  IllegalArgumentException,
  isHollowObject,
  nearestName,
  NoSuchMethodException,
  toClass,
  unknownObject,
  type Class,
  type ClassLike,
  type Method,
} from '../../lang/index.ts';
import { required } from './required.ts';
import { mayHaveUnseenMembers, splitMember } from './members.ts';

interface Call {
  /** Null when the class is not all known, and the method is not among what is. */
  method: Method | null;
  args: unknown[];
}

/**
 * Calls a method when its properties are set, and forgets the result.
 * @java org.springframework.beans.factory.config
 */
export class MethodInvokingBean implements BeanFactoryAware, InitializingBean {
  #converter = new SimpleTypeConverter();
  #targetClass: Class | null = null;
  #targetObject: unknown = null;
  #methodName: string | null = null;
  #staticMethod: string | null = null;
  #args: unknown[] = [];
  #call: Call | null = null;

  setTargetClass(type: ClassLike): void {
    this.#targetClass = isHollowObject(type) ? getClass(type) : toClass(type);
  }
  setTargetObject(target: unknown): void {
    this.#targetObject = target;
    if (target != null) this.#targetClass = getClass(target);
  }
  setTargetMethod(name: string): void {
    this.#methodName = name;
  }
  setStaticMethod(qualifiedName: string): void {
    this.#staticMethod = qualifiedName;
  }

  /** One list is all the arguments, and any other one value is the only argument. */
  setArguments(args: unknown): void;
  setArguments(...args: unknown[]): void;
  setArguments(...args: unknown[]): void {
    const [first] = args;
    const isList = args.length === 1 && (first === null || Array.isArray(first) || first instanceof Set);
    this.#args = isList ? [...(first ?? [])] : args;
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#converter = factoryOf(beanFactory).spi.typeConverter;
  }

  afterPropertiesSet(): void {
    this.prepare();
    this.invoke();
  }

  prepare(): void {
    this.#call = { method: null, args: [] };
    if (isHollowObject(this.#staticMethod) || isHollowObject(this.#methodName)) return;
    if (this.#staticMethod !== null)
      [this.#targetClass, this.#methodName] = splitMember(this.#staticMethod, 'staticMethod');
    const type = required(this.#targetClass, 'targetClass');
    const name = required(this.#methodName, 'targetMethod');
    const calls = type.methodsNamed(name).flatMap((method) => this.#fit(method) ?? []);
    const converted = ({ args }: Call): number => args.filter((value, index) => value !== this.#args[index]).length;
    const [best] = calls.sort((a, b) => converted(a) - converted(b));
    if (!best && !mayHaveUnseenMembers(type)) throw this.#noSuchMethod(type, name);
    if (best) this.#call = best;
  }

  isPrepared(): boolean {
    return this.#call !== null;
  }

  invoke(): unknown {
    const { method, args } = this.#call ?? {};
    if (!method || !args) return unknownObject();
    if (!method.isStatic() && this.#targetObject == null) {
      throw new IllegalArgumentException(`${method} is not static, so it needs a targetObject.`);
    }
    const runsHere =
      !this.#targetClass?.isHollow() &&
      !(method.getDeclaringClass().descriptor.origin === 'built-in' && args.some(isHollowObject));
    if (runsHere) return method.invoke(this.#targetObject, ...method.spread(args)) ?? null;
    return method.getReturnType().getName() === 'void' ? null : hollowInstance(method.getReturnType());
  }

  /** @internal */
  protected returnType(): Class | null {
    return this.#call?.method?.getReturnType() ?? null;
  }

  #fit(method: Method): Call | null {
    const parameters = method.getParameters();
    const leftOut = parameters.slice(this.#args.length);
    if (!method.isPublic() || parameters.length < this.#args.length) return null;
    if (!leftOut.every((each) => each.isOptional() && each.isOmissible())) return null;
    try {
      return {
        method,
        args: this.#args.map((value, at) => this.#converter.convert(value, parameters[at].getGenericType())),
      };
    } catch (error) {
      if (error instanceof TypeMismatchException) return null;
      throw error;
    }
  }

  #noSuchMethod(type: Class, name: string): NoSuchMethodException {
    const namesakes = type.methodsNamed(name).map((method) => method.signature());
    const nearest = nearestName(
      name,
      type.getMethods().map((method) => method.getName()),
    );
    const title =
      namesakes.length > 0
        ? `Give it arguments that fit ${namesakes.join(' or ')}.`
        : `Add ${name}() to ${type.getSimpleName()}.`;
    const given = this.#args.map((value) => (value == null ? 'null' : getClass(value).getSimpleName()));
    const message = `${type.getSimpleName()} has no public method ${name}(${given.join(', ')}).`;
    const fix = nearest && namesakes.length === 0 ? didYouMean(nearest) : { title };
    return new NoSuchMethodException(message).diagnosed({ code: 'missing-method', subject: name, fix });
  }
}

/**
 * Stands for what a static or an instance method returns.
 * @java org.springframework.beans.factory.config
 */
export class MethodInvokingFactoryBean extends MethodInvokingBean implements FactoryBean<unknown> {
  #isSingleton = true;
  #result: unknown = undefined;

  setSingleton(singleton: boolean): void {
    this.#isSingleton = singleton;
  }
  isSingleton(): boolean {
    return this.#isSingleton;
  }

  override afterPropertiesSet(): void {
    // A survey goes on after a failure here, and then the result is not known.
    this.#result = unknownObject();
    this.prepare();
    if (this.#isSingleton) this.#result = this.invoke();
  }

  getObject(): unknown {
    if (this.#result === undefined)
      throw new FactoryBeanNotInitializedException('This factory bean has not called its method yet.');
    return this.#isSingleton ? this.#result : this.invoke();
  }

  getObjectType(): Class | null {
    return this.returnType();
  }
}
