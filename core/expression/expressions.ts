import { ClassLoader, erasureOf, isClassLike, STRING, toClass, type Class, type ClassLike } from '../lang/index.ts';
import { ContextWithSettings, StandardEvaluationContext } from './contexts.ts';
import type { EvaluationContext } from './contracts.ts';
import { convert, convertingIn } from './evaluation/conversion.ts';
import { Evaluator } from './evaluation/evaluator.ts';
import { EvaluationException } from './exceptions.ts';
import type { SpelParserConfiguration } from './parser-configuration.ts';
import type { Node, Source } from './syntax/tree.ts';
import { anyHollow, builtIn, simple, typed, unknown, type TypedValue } from './typed-value.ts';

/** Asking for `String`, `Number` or `Boolean` gives the primitive. */
export type Unboxed<T> =
  T extends InstanceType<StringConstructor>
    ? T extends string
      ? T
      : string
    : T extends InstanceType<NumberConstructor>
      ? number
      : T extends InstanceType<BooleanConstructor>
        ? boolean
        : T;

/**
 * A parsed expression. It can be evaluated any number of times.
 * @java org.springframework.expression
 */
export interface Expression {
  getExpressionString(): string;
  getValue(): unknown;
  getValue<T>(desiredResultType: ClassLike<T>): Unboxed<T>;
  getValue(contextOrRootObject: unknown): unknown;
  getValue<T>(contextOrRootObject: unknown, desiredResultType: ClassLike<T>): Unboxed<T>;
  getValue(context: EvaluationContext, rootObject: unknown): unknown;
  getValue<T>(context: EvaluationContext, rootObject: unknown, desiredResultType: ClassLike<T>): Unboxed<T>;
  getValueType(contextOrRootObject?: unknown, rootObject?: unknown): Class | null;
  isWritable(contextOrRootObject: unknown, rootObject?: unknown): boolean;
  setValue(contextOrRootObject: unknown, value: unknown): void;
  setValue(context: EvaluationContext, rootObject: unknown, value: unknown): void;
}

/** Sorts out Spring's overloads, which every kind of expression shares. */
export abstract class Evaluable implements Expression {
  readonly #text: string;
  /** @internal What it is evaluated in when it is given no context. */
  context?: EvaluationContext;

  /** @internal */
  constructor(text: string) {
    this.#text = text;
  }

  /** @internal */
  abstract evaluate(context: EvaluationContext, root: TypedValue, desired?: Class): TypedValue;

  getExpressionString(): string {
    return this.#text;
  }

  getValue(): unknown;
  getValue<T>(desiredResultType: ClassLike<T>): Unboxed<T>;
  getValue(contextOrRootObject: unknown): unknown;
  getValue<T>(contextOrRootObject: unknown, desiredResultType: ClassLike<T>): Unboxed<T>;
  getValue(context: EvaluationContext, rootObject: unknown): unknown;
  getValue<T>(context: EvaluationContext, rootObject: unknown, desiredResultType: ClassLike<T>): Unboxed<T>;
  getValue(...args: unknown[]): unknown {
    const desired = isClassLike(args.at(-1)) ? toClass(args.pop() as ClassLike) : undefined;
    return this.typedValue(args, desired).value;
  }

  /** @internal `surroundings` are a context, a root object, both or neither. */
  typedValue(surroundings: unknown[], desired?: Class): TypedValue {
    return this.evaluate(...this.surroundings(surroundings), desired);
  }

  getValueType(contextOrRootObject?: unknown, rootObject?: unknown): Class | null {
    const result = this.evaluate(...this.surroundings([contextOrRootObject, rootObject]));
    if (result.type?.array && ClassLoader.current.runsJava) return erasureOf(result.type);
    return result.value === null ? (result.type?.raw ?? null) : result.javaClass;
  }

  isWritable(_contextOrRootObject: unknown, _rootObject?: unknown): boolean {
    return false;
  }

  setValue(contextOrRootObject: unknown, value: unknown): void;
  setValue(context: EvaluationContext, rootObject: unknown, value: unknown): void;
  setValue(...args: unknown[]): void {
    this.assign(...this.surroundings(args.slice(0, -1)), typed(args.at(-1)));
  }

  /** @internal */
  protected assign(_context: EvaluationContext, _root: TypedValue, _value: TypedValue): void {
    throw new EvaluationException(`The text "${this.#text}" cannot be assigned to.`);
  }

  /** @internal From an optional context and an optional root object. */
  protected surroundings([first, second]: unknown[]): [EvaluationContext, TypedValue] {
    const isContext = first instanceof ContextWithSettings;
    const context = isContext ? first : (this.context ??= new StandardEvaluationContext());
    const root = isContext ? second : first;
    return [context, root === undefined ? context.getRootObject() : typed(root)];
  }
}

function converted(result: TypedValue, desired?: Class): TypedValue {
  return desired ? typed(convert(result, desired.type), desired.type) : result;
}

/**
 * One expression in SpEL.
 * @java org.springframework.expression.spel.standard
 */
export class SpelExpression extends Evaluable {
  readonly #tree: Node;
  readonly #evaluator: (context: EvaluationContext, root: TypedValue) => Evaluator;

  /** @internal */
  constructor(source: Source, tree: Node, configuration: SpelParserConfiguration) {
    super(source.text);
    this.#tree = tree;
    this.#evaluator = (context, root) => new Evaluator(source, configuration, context, root);
  }

  /** @internal */
  evaluate(context: EvaluationContext, root: TypedValue, desired?: Class): TypedValue {
    const evaluator = this.#evaluator(context, root);
    return convertingIn(context, () =>
      evaluator.located(this.#tree, () => converted(evaluator.value(this.#tree), desired)),
    );
  }

  override isWritable(contextOrRootObject: unknown, rootObject?: unknown): boolean {
    return this.#evaluator(...this.surroundings([contextOrRootObject, rootObject]))
      .place(this.#tree)
      .isWritable();
  }

  /** @internal */
  protected override assign(context: EvaluationContext, root: TypedValue, value: TypedValue): void {
    convertingIn(context, () => this.#evaluator(context, root).place(this.#tree).set(value));
  }
}

/**
 * Plain text.
 * @java org.springframework.expression.common
 */
export class LiteralExpression extends Evaluable {
  constructor(literalValue: string) {
    super(literalValue);
  }

  /** @internal */
  evaluate(_context: EvaluationContext, _root: TypedValue, desired?: Class): TypedValue {
    return converted(simple(this.getExpressionString(), 'String'), desired);
  }
}

/**
 * A template of several parts. Its value is their text, joined, and a part that is null adds nothing.
 * @java org.springframework.expression.common
 */
export class CompositeStringExpression extends Evaluable {
  readonly #parts: Evaluable[];

  /** @internal */
  constructor(template: string, parts: Evaluable[]) {
    super(template);
    this.#parts = parts;
  }

  getExpressions(): Expression[] {
    return [...this.#parts];
  }

  /** @internal */
  evaluate(context: EvaluationContext, root: TypedValue, desired?: Class): TypedValue {
    const texts = this.#parts.map((part) => part.evaluate(context, root, builtIn(STRING)));
    if (texts.some((text) => anyHollow(text))) return unknown();
    return converted(simple(texts.map(({ value }) => value ?? '').join(''), 'String'), desired);
  }
}
