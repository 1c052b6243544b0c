// What an expression asks of its surroundings.
import type { Class, ClassLike, Method, Type } from '../lang/index.ts';
import type { Reach } from './evaluation/members.ts';
import type { TypedValue } from './typed-value.ts';

/**
 * The root object, the variables and the resolvers that an expression is evaluated with.
 * @java org.springframework.expression
 */
export interface EvaluationContext {
  /** @internal Which methods may be called. Null is none. Only `all` allows constructors too. */
  readonly reach: Reach | null;
  /** @internal */
  readonly plugIns?: PlugIns;
  getRootObject(): TypedValue;
  getPropertyAccessors(): PropertyAccessor[];
  getIndexAccessors(): IndexAccessor[];
  getBeanResolver(): BeanResolver | null;
  getTypeLocator(): TypeLocator;
  getOperatorOverloader(): OperatorOverloader | null;
  setVariable(name: string, value: unknown): void;
  lookupVariable(name: string): unknown;
  isAssignmentEnabled(): boolean;
}

/**
 * Finds the bean that `@name` or `&name` stands for.
 * @java org.springframework.expression
 */
export interface BeanResolver {
  resolve(context: EvaluationContext, beanName: string): unknown;
}

/**
 * Finds the class that `T(name)` stands for.
 * @java org.springframework.expression
 */
export interface TypeLocator {
  findType(typeName: string): Class;
}

/**
 * Reads and writes `target.name`.
 * @java org.springframework.expression
 */
export interface PropertyAccessor {
  /** Null is every class. An accessor that names the target's class is asked before those that name none. */
  getSpecificTargetClasses(): ClassLike[] | null;
  canRead(context: EvaluationContext, target: unknown, name: string): boolean;
  read(context: EvaluationContext, target: unknown, name: string): TypedValue;
  canWrite(context: EvaluationContext, target: unknown, name: string): boolean;
  write(context: EvaluationContext, target: unknown, name: string, newValue: unknown): void;
}

/**
 * Reads and writes `target[index]`.
 * @java org.springframework.expression
 */
export interface IndexAccessor {
  getSpecificTargetClasses(): ClassLike[] | null;
  canRead(context: EvaluationContext, target: unknown, index: unknown): boolean;
  read(context: EvaluationContext, target: unknown, index: unknown): TypedValue;
  canWrite(context: EvaluationContext, target: unknown, index: unknown): boolean;
  write(context: EvaluationContext, target: unknown, index: unknown, newValue: unknown): void;
}

/** @java org.springframework.expression */
export enum Operation {
  ADD = 'ADD',
  SUBTRACT = 'SUBTRACT',
  DIVIDE = 'DIVIDE',
  MULTIPLY = 'MULTIPLY',
  MODULUS = 'MODULUS',
  POWER = 'POWER',
}

/**
 * Gives arithmetic operators a meaning for operands that are not numbers.
 * @java org.springframework.expression
 */
export interface OperatorOverloader {
  overridesOperation(operation: Operation, leftOperand: unknown, rightOperand: unknown): boolean;
  operate(operation: Operation, leftOperand: unknown, rightOperand: unknown): unknown;
}

/** What Java's `MethodResolver`, `MethodFilter` and `TypeConverter` come to. Each gives nothing where it does not apply. */
export interface PlugIns {
  call?(target: TypedValue, name: string, args: TypedValue[], context: EvaluationContext): TypedValue | undefined;
  methods?(target: TypedValue, candidates: Method[]): Method[];
  conversion?(source: TypedValue, target: Type): (() => unknown) | undefined;
}
