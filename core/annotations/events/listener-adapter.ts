import { selectInvocableMethod, UndeclaredThrowableException } from '../../aop/index.ts';
import { byContainer } from '../../beans/index.ts';
import {
  isOfEventType,
  PayloadApplicationEvent,
  typeOfEvent,
  type AbstractApplicationContext,
  type ApplicationEvent,
  type GenericApplicationListener,
} from '../../context/index.ts';
import {
  BeanFactoryResolver,
  SpelExpressionParser,
  StandardEvaluationContext,
  type Expression,
} from '../../expression/index.ts';
import {
  builtInAnnotation,
  classOf,
  declaredOrder,
  getClass,
  IllegalStateException,
  isChecked,
  lambda,
  Ordered,
  placedAt,
  Throwable,
  toClass,
  type AnnotationType,
  type Class,
  type ClassLike,
  type int,
  type Method,
  type SourceRange,
  type Type,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { aliasFor } from '../metadata/aliases.ts';
import { findInHierarchy } from '../metadata/merged.ts';

/** Has a method called for each event of its parameter's type. What it returns is published in turn. */
export const EventListener: AnnotationType<{
  value?: ClassLike[];
  classes?: ClassLike[];
  condition?: string;
  id?: string;
}> = builtInAnnotation(
  'org.springframework.context.event.EventListener',
  { value: [], classes: [], condition: '', id: '' },
  aliasFor('value', 'classes'),
);

/**
 * The listener that stands for one `@EventListener` method.
 * @java org.springframework.context.event
 */
export class ApplicationListenerMethodAdapter implements GenericApplicationListener {
  /** @internal */
  context!: AbstractApplicationContext;
  readonly #eventTypes: Type[];
  readonly #condition: string;
  readonly #source?: SourceRange;
  #parsed?: Expression;

  constructor(
    private readonly beanName: string,
    _targetClass: Class,
    private readonly method: Method,
  ) {
    const use = findInHierarchy(method, EventListener);
    const listed = (use?.attributes.classes ?? []).map((type) => type.type);
    const parameters = method.getParameters();
    // Spring does not ask what a subclass gives a type variable, so such a method hears all that its bound allows.
    this.#eventTypes = listed.length > 0 ? listed : parameters.map((each) => each.getGenericType());
    this.#condition = use?.attributes.condition ?? '';
    this.#source = use?.source;
    if (parameters.length > 1 || this.#eventTypes.length === 0) {
      const fault =
        parameters.length > 1 ? 'has more than one parameter' : 'does not say which type of event it listens for';
      throw new IllegalStateException(`The @EventListener method ${method.signature()} ${fault}.`).diagnosed({
        code: 'invalid-annotation',
        source: method.source,
        fix: { title: 'Give it one parameter: the event.' },
      });
    }
  }

  supportsEventType(eventType: Type): boolean {
    return this.#eventTypes.some((declared) => isOfEventType(declared, eventType));
  }

  getOrder(): int {
    return declaredOrder(this.method) ?? Ordered.LOWEST_PRECEDENCE;
  }

  onApplicationEvent(event: ApplicationEvent): void {
    this.processEvent(event);
  }

  processEvent(event: ApplicationEvent): void {
    const args = this.method.getParameterCount() === 0 ? [] : [this.#argumentFor(event)];
    if (this.#isOtherList(args[0])) return;
    if (!this.#isWanted(event, args)) {
      const reason = `${this.method.getName()} is not called, because its condition ${this.#condition} is false.`;
      return tracer?.emit({ type: 'skipped', what: 'listener', bean: this.beanName, reason, source: this.#source });
    }
    const role = byContainer(`it listens for ${getClass(args[0] ?? event).getSimpleName()}`);
    const bean = this.context.getBeanFactory().spi.getBean(this.beanName, role);
    if (bean !== null) this.#publish(this.#invoke(bean, args));
  }

  /** @internal */
  describeListener(): { bean: string; method: string; source?: SourceRange } {
    return { bean: this.beanName, method: this.method.getName(), source: this.method.source };
  }

  #argumentFor(event: ApplicationEvent): unknown {
    if (!(event instanceof PayloadApplicationEvent)) return event;
    const declared = this.#eventTypes.find((each) => isOfEventType(each, typeOfEvent(event)));
    return declared && classOf<ApplicationEvent>().isAssignableFrom(declared.raw) ? event : event.getPayload();
  }

  /** A list is no `T[]` in Java. In TypeScript it may be one, and only its elements tell. */
  #isOtherList(payload: unknown): boolean {
    const declared = this.method.getParameters()[0]?.getGenericType();
    if (!declared?.array || !Array.isArray(payload) || getClass(payload).componentType) return false;
    const fits = (each: unknown): boolean =>
      each == null || declared.arg(0).raw.isInstance(each) || Object.getPrototypeOf(each) === Object.prototype;
    return this.method.isWrittenInJava || !payload.every(fits);
  }

  /** The condition of a method that does not run here would be asked about objects that are empty. */
  #isWanted(event: ApplicationEvent, args: unknown[]): boolean {
    if (this.#condition.trim() === '' || this.method.getDeclaringClass().isHollow()) return true;
    const evaluation = new StandardEvaluationContext({ event, args });
    evaluation.setBeanResolver(new BeanFactoryResolver(this.context));
    for (const parameter of this.method.getParameters())
      for (const name of [parameter.getName(), 'a0', 'p0']) evaluation.setVariable(name, args[0]);
    try {
      this.#parsed ??= new SpelExpressionParser().parseExpression(this.#condition);
      return this.#parsed.getValue(evaluation, toClass(Boolean)) === true;
    } catch (error) {
      throw placedAt(error, this.#source);
    }
  }

  #invoke(bean: unknown, args: unknown[]): unknown {
    try {
      return selectInvocableMethod(this.method, getClass(bean)).invoke(bean, ...args);
    } catch (error) {
      throw isChecked(error) ? new UndeclaredThrowableException(error as Throwable) : error;
    }
  }

  #publish(result: unknown): void {
    if (result instanceof Promise) return void result.then((value) => this.#publish(value));
    const accept =
      result != null &&
      getClass(result).getName().endsWith('.CompletableFuture') &&
      getClass(result).methodsNamed('thenAccept')[0];
    if (accept)
      return void accept.call(
        result,
        lambda('java.util.function.Consumer', (value: unknown) => this.#publish(value)),
      );
    for (const event of Array.isArray(result) || result instanceof Set ? result : [result])
      if (event != null) this.context.publishEvent(event);
  }
}
