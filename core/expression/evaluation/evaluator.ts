import { unmodifiable } from '../../jdk/index.ts';
import {
  arrayClassOf,
  CLASS,
  ClassLoader,
  LIST,
  NUMBER,
  OPTIONAL,
  Throwable,
  WRAPPERS,
  type Class,
} from '../../lang/index.ts';
import { capitalize } from '../../lang/names.ts';
import { Operation, type EvaluationContext } from '../contracts.ts';
import { attempting, ExpressionException, fail } from '../exceptions.ts';
import type { SpelParserConfiguration } from '../parser-configuration.ts';
import type { ArithmeticOperator, Node, NodeOf, Source, Step } from '../syntax/tree.ts';
import { anyHollow, builtIn, isUnknown, listOf, mapOf, simple, typed, TypedValue, unknown } from '../typed-value.ts';
import { applySign, calculate } from './arithmetic.ts';
import { checkPower } from './big-numbers.ts';
import { callFunction, callMethod, construct } from './calls.ts';
import { newArray, project, select } from './collections.ts';
import { RELATIONS } from './comparison.ts';
import { convertTo } from './conversion.ts';
import { fieldOf, methodsOf } from './members.ts';
import { emptyValueOf, indexPlace, inert, propertyPlace, readOnly, variablePlace, type Place } from './places.ts';

const OPERATIONS: Readonly<Record<ArithmeticOperator, Operation>> = {
  '+': Operation.ADD,
  '-': Operation.SUBTRACT,
  '*': Operation.MULTIPLY,
  '/': Operation.DIVIDE,
  '%': Operation.MODULUS,
  '^': Operation.POWER,
};

const NOT_ASSIGNABLE = 'Only a property, an element or a variable can be assigned to.';

/** One evaluation of one expression. `self` is `#this`: the root, or the element in a selection or a projection. */
export class Evaluator {
  #operationCount = 0;

  constructor(
    private readonly source: Source,
    private readonly configuration: SpelParserConfiguration,
    private readonly context: EvaluationContext,
    private readonly root: TypedValue,
  ) {}

  value(node: Node, self: TypedValue = this.root): TypedValue {
    return this.located(node, () => this.#evaluate(node, self));
  }

  place(node: Node, self: TypedValue = this.root): Place {
    if (node.kind !== 'chain') return this.#placeOn(self, node, self);
    let place = this.place(node.head, self);
    for (const step of node.steps) place = this.#placeOn(this.#targetFor(step, place), step, self);
    return place;
  }

  /** Gives a failure the position of the innermost node that it came from. */
  located<T>(node: Node, run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw error instanceof ExpressionException ? error.at(this.source.text, node, this.source.offset) : error;
    }
  }

  #countOperation(): void {
    const limit = this.configuration.getMaximumOperations();
    if (++this.#operationCount >= limit) fail(`The expression reached the limit of ${limit} operations.`);
  }

  #targetFor(step: Step, before: Place): TypedValue {
    const target = before.get();
    const mayGrow =
      this.configuration.isAutoGrowNullReferences() && (step.kind === 'property' || step.kind === 'index');
    if (target.value !== null || !mayGrow || !target.type || !before.isWritable()) return target;
    before.set(typed(emptyValueOf(target.type.raw)));
    return before.get();
  }

  #placeOn(target: TypedValue, node: Node, self: TypedValue): Place {
    if ('safe' in node && node.safe) {
      const content = contentOf(target);
      // What the content lacks may be a member of the Optional itself.
      const isOwn =
        content !== target && hasMember(target, node) && (content.value === null || !hasMember(content, node));
      if (!isOwn && content.value === null) return inert(TypedValue.NULL);
      if (!isOwn) target = content;
    }
    if (node.kind !== 'variable') this.#countOperation();
    const place = this.located(node, () => this.#findPlace(target, node, self));
    return {
      get: () => this.located(node, () => place.get()),
      set: (value) => this.located(node, () => place.set(value)),
      isWritable: () => place.isWritable(),
    };
  }

  #findPlace(target: TypedValue, node: Node, self: TypedValue): Place {
    const computed = (get: () => TypedValue): Place => readOnly(get, NOT_ASSIGNABLE);
    switch (node.kind) {
      case 'property':
        return propertyPlace(this.context, target, node.name);
      case 'index': {
        // In `map[key]` a bare name is the key itself. Any other index is about the root, even inside a selection.
        const isMap = target.value instanceof Map || anyHollow(target);
        const index = isMap ? this.#key(node.index, this.root) : this.value(node.index);
        return indexPlace(this.context, this.configuration, target, index);
      }
      case 'variable':
        if (node.name !== 'this' && node.name !== 'root') return variablePlace(this.context, node.name);
        return {
          ...variablePlace(this.context, node.name),
          get: () => (node.name === 'this' ? target : this.root),
          isWritable: () => false,
        };
      case 'method':
        return computed(() => this.#call(target, node, self));
      case 'function':
        return computed(() =>
          callFunction(node.name, this.context.lookupVariable(node.name), this.#all(node.args, self)),
        );
      case 'selection':
        return computed(() => select(target, node.which, (item) => this.value(node.test, item)));
      case 'projection':
        return computed(() => project(target, (item) => (this.#countOperation(), this.value(node.each, item))));
      default:
        return computed(() => this.#evaluate(node, self));
    }
  }

  #evaluate(node: Node, self: TypedValue): TypedValue {
    switch (node.kind) {
      case 'literal':
        return node.type ? simple(node.value, node.type) : TypedValue.NULL;
      case 'list':
        return onceIfConstant(node, () => listOf(this.#all(node.elements, self)));
      case 'map':
        return onceIfConstant(node, () =>
          mapOf(node.entries.map(([key, value]) => [this.#key(key, self), this.value(value, self)])),
        );
      case 'type': {
        const type = this.#findType(node.name);
        return typed(
          node.isArray ? (ClassLoader.current.runsJava ? arrayClassOf(type) : builtIn(LIST)) : type,
          builtIn(CLASS).type,
        );
      }
      case 'new':
        return construct(this.#constructible(node.name), this.#all(node.args, self));
      case 'array': {
        const sizes = node.sizes.map((size) => size && this.value(size, self));
        return newArray(this.#constructible(node.name), sizes, node.elements && this.#all(node.elements, self));
      }
      case 'bean': {
        const resolver =
          this.context.getBeanResolver() ?? fail(`@${node.name} needs a context that has a BeanResolver.`);
        return attempting(`Getting the bean ${node.name}`, () => typed(resolver.resolve(this.context, node.name)));
      }
      case 'unary': {
        const operand = this.value(node.operand, self);
        if (anyHollow(operand)) return unknown();
        if (node.operator !== '!' && !operand.is(NUMBER) && this.context.getOperatorOverloader())
          return this.#overloaded(node.operator, operand, TypedValue.NULL);
        return node.operator === '!'
          ? simple(!this.#truth(node.operand, operand), 'Boolean')
          : applySign(node.operator, operand);
      }
      case 'binary':
        return this.#operations(node, self);
      case 'ternary': {
        const test = this.value(node.test, self);
        return anyHollow(test)
          ? unknown()
          : this.value(this.#truth(node.test, test) ? node.whenTrue : node.whenFalse, self);
      }
      case 'elvis': {
        const given = this.value(node.value, self);
        const first = contentOf(given);
        return first.value === null || given.value === '' ? this.value(node.fallback, self) : first;
      }
      case 'assignment': {
        const place = this.#assignable(node.target, self);
        const value = this.value(node.value, self);
        place.set(value);
        return value;
      }
      case 'increment':
        return this.#increment(node, self);
      default:
        return this.place(node, self).get();
    }
  }

  #all(nodes: Node[], self: TypedValue): TypedValue[] {
    return nodes.map((node) => this.value(node, self));
  }

  #key(node: Node, self: TypedValue): TypedValue {
    return node.kind === 'property' ? simple(node.name, 'String') : this.value(node, self);
  }

  #truth(node: Node, value: TypedValue): boolean {
    return this.located(node, () => convertTo(value, 'boolean'));
  }

  #call(target: TypedValue, { name, args }: NodeOf<'method'>, self: TypedValue): TypedValue {
    const values = this.#all(args, self);
    if (target.value === null) fail(`${name}() cannot be called on null. Write ?. to allow for null.`);
    const resolved = this.context.plugIns?.call?.(target, name, values, this.context);
    if (resolved) return resolved;
    return callMethod(
      target,
      name,
      values,
      this.context.reach ?? fail(`This evaluation context does not allow method calls, such as ${name}().`),
      this.context.plugIns,
    );
  }

  #findType(name: string): Class {
    return WRAPPERS.has(name) ? builtIn(name) : this.context.getTypeLocator().findType(name);
  }

  #constructible(name: string): Class {
    return this.context.reach === 'all' ? this.#findType(name) : fail('This evaluation context does not allow new.');
  }

  #assignable(node: Node, self: TypedValue): Place {
    return this.context.isAssignmentEnabled()
      ? this.place(node, self)
      : fail('This evaluation context does not allow assignment.');
  }

  #increment({ operator, operand, isPrefix }: NodeOf<'increment'>, self: TypedValue): TypedValue {
    const place = this.#assignable(operand, self);
    const before = place.get();
    if (anyHollow(before)) return unknown();
    if (!before.is(NUMBER)) fail(`${operator}${operator} needs a number, and this is ${before.description}.`);
    const after = this.#arithmetic(operator, before, simple(1, 'Integer'));
    place.set(after);
    return isPrefix ? after : before;
  }

  /** `a + b + c + …` is as deep as it is long, so this walks down its left side in a loop. */
  #operations(last: NodeOf<'binary'>, self: TypedValue): TypedValue {
    const nodes: NodeOf<'binary'>[] = [];
    let first: Node = last;
    for (; first.kind === 'binary'; first = first.left) nodes.push(first);
    return nodes.reduceRight(
      (left, node) => this.located(node, () => this.#operate(left, node, self)),
      this.value(first, self),
    );
  }

  #operate(left: TypedValue, node: NodeOf<'binary'>, self: TypedValue): TypedValue {
    const { operator } = node;
    this.#countOperation();
    if (operator === '&&' || operator === '||') {
      if (anyHollow(left)) return unknown();
      if (this.#truth(node.left, left) === (operator === '||')) return simple(operator === '||', 'Boolean');
      const right = this.value(node.right, self);
      return anyHollow(right) ? unknown() : simple(this.#truth(node.right, right), 'Boolean');
    }
    const right = this.value(node.right, self);
    const isNullCheck = (operator === '==' || operator === '!=') && (left.value === null || right.value === null);
    if (isNullCheck ? isUnknown(left) || isUnknown(right) : anyHollow(left, right)) return unknown();
    if (operator in RELATIONS) return simple(RELATIONS[operator as keyof typeof RELATIONS](left, right), 'Boolean');
    try {
      return this.#arithmetic(operator as ArithmeticOperator, left, right);
    } catch (error) {
      // Spring lets an ArithmeticException through as it is, so only its diagnosis can carry the column.
      if (error instanceof Throwable && !(error instanceof ExpressionException) && !error.diagnosis) {
        const { message } = new ExpressionException(error.message).at(this.source.text, node);
        error.diagnosed({ code: 'expression-failed', message });
      }
      throw error;
    }
  }

  #arithmetic(operator: ArithmeticOperator, left: TypedValue, right: TypedValue): TypedValue {
    if (operator === '^') checkPower(left, right, this.configuration.getMaximumBigPowerBits());
    return calculate(operator, left, right) ?? this.#overloaded(operator, left, right);
  }

  #overloaded(operator: ArithmeticOperator, left: TypedValue, right: TypedValue): TypedValue {
    const overloader = this.context.getOperatorOverloader();
    const operands = [OPERATIONS[operator], left.value, right.value] as const;
    if (overloader?.overridesOperation(...operands)) return typed(overloader.operate(...operands));
    return fail(`${operator} does not work on ${left.description} and ${right.description}.`);
  }
}

/** `?.` and `?:` look inside an `Optional`. */
function contentOf(target: TypedValue): TypedValue {
  if (target.value === null || target.javaClass.getName() !== OPTIONAL) return target;
  return callMethod(target, 'orElse', [TypedValue.NULL], 'all');
}

function hasMember(target: TypedValue, node: Node): boolean {
  if (node.kind !== 'method' && node.kind !== 'property') return false;
  const prefixed = node.kind === 'property' ? ['get', 'is'].map((prefix) => prefix + capitalize(node.name)) : [];
  return (
    [node.name, ...prefixed].some((name) => methodsOf(target, name, 'all').length > 0) ||
    !!fieldOf(target, node.name, 'all')
  );
}

const constants = new WeakMap<Node, TypedValue>();

function isConstant(node: Node): boolean {
  if (node.kind === 'list') return node.elements.every(isConstant);
  if (node.kind === 'map')
    return node.entries.every(([key, value]) => (key.kind === 'property' || isConstant(key)) && isConstant(value));
  return node.kind === 'literal' || (node.kind === 'unary' && node.operator === '-' && node.operand.kind === 'literal');
}

/** Spring builds a collection of literals once, and so refuses to change it. */
function onceIfConstant(node: Node, build: () => TypedValue): TypedValue {
  if (!isConstant(node)) return build();
  if (!constants.has(node)) unmodifiable(constants.set(node, build()).get(node)!.value as object);
  return constants.get(node)!;
}
