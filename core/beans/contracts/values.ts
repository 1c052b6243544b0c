// What a context plugs into a factory to give text its meaning.
import type { PropertyEditor } from '../../jdk/index.ts';
import {
  box,
  unbox,
  type Class,
  type ClassLike,
  type Member,
  type NumericKind,
  type SourceRange,
  type Type,
} from '../../lang/index.ts';
import type { ConfigurableBeanFactory } from './bean-factory.ts';
import type { Scope } from './scope.ts';

/**
 * Replaces placeholders in a text.
 * @java org.springframework.util
 */
export interface StringValueResolver {
  resolveStringValue(text: string): string | null;
  /** @internal Used instead when the text's place is known. */
  resolveAt?(text: string, where: { bean?: string; source?: SourceRange }): string | null;
}

/** What an expression can see. A bean that it gets here becomes an edge in the trace. */
export interface BeanExpressionContext {
  readonly beanFactory: ConfigurableBeanFactory;
  readonly scope: Scope | null;
  readonly bean?: string;
  readonly source?: SourceRange;
  containsBean(name: string): boolean;
  getBean(name: string): unknown;
}

/** Evaluates the `#{…}` in a text. The factory calls it only for a text that has one. */
export interface BeanExpressionResolver {
  evaluate(text: string, context: BeanExpressionContext): unknown;
}

/** A number from an expression, with the text that Java gives it: 2.0 is "2.0" in a String. */
export class TypedNumber {
  constructor(
    readonly value: number,
    readonly text: string,
    readonly kind?: NumericKind,
  ) {}
}

/** A value on its way to a member. Only Java can tell the kind of a number that it holds as an `Object`. */
export function withKind(value: unknown, member: Member | null | undefined): unknown {
  const kind = value instanceof TypedNumber && member?.isWrittenInJava && value.kind;
  return kind ? box(kind, unbox(kind, (value as TypedNumber).value)) : value;
}

/** @java org.springframework.beans */
export interface PropertyEditorRegistry {
  registerCustomEditor(requiredType: ClassLike, editor: PropertyEditor): void;
}

/**
 * Registers property editors in code.
 * @java org.springframework.beans
 */
export interface PropertyEditorRegistrar {
  registerCustomEditors(registry: PropertyEditorRegistry): void;
}

/**
 * Converts values, ahead of the default property editors.
 * @java org.springframework.core.convert
 */
export interface ConversionService {
  canConvert(sourceType: ClassLike | null, targetType: ClassLike): boolean;
  convert<T>(source: unknown, targetType: Class<T> | ClassLike<T>): T | null;
  /** @internal The built-in services go by generic arguments and annotations too. Null when there is no way. */
  conversion?(source: Type, target: Type): ((value: unknown) => unknown) | null;
}

/** @java org.springframework.beans */
export interface TypeConverter {
  convertIfNecessary<T>(value: unknown, requiredType: ClassLike<T> | null): T;
}
