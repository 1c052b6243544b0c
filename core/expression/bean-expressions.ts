// The `#{…}` of bean definitions and of `@Value`.
import { System } from '../jdk/index.ts';
import {
  ClassLoader,
  NUMBER,
  numericKindOf,
  UnsupportedOperationException,
  type ClassLike,
  type NumericKind,
} from '../lang/index.ts';
import { MapAccessor } from './accessors.ts';
import { StandardEvaluationContext } from './contexts.ts';
import type { PropertyAccessor } from './contracts.ts';
import { SpelEvaluationException } from './exceptions.ts';
import { SpelParserConfiguration } from './parser-configuration.ts';
import { BeanFactoryResolver, StandardTypeLocator, type BeanSource } from './resolvers.ts';
import { SpelExpressionParser } from './spel-expression-parser.ts';
import { builtIn, inJava, typed } from './typed-value.ts';

/** What the bare names of an expression can stand for. */
interface BeanNames extends BeanSource {
  containsBean(name: string): boolean;
  /** What the current scope offers under that name, such as `request`. Null is nothing. */
  resolveContextualObject?(name: string): unknown;
}

interface TemplateMarks {
  prefix?: string;
  suffix?: string;
}

interface BeanExpressionResult {
  value: unknown;
  /** Java's text of a number: the value 2 may be the double "2.0". */
  text?: string;
  kind?: NumericKind;
}

/**
 * The root object, whose properties are the beans.
 * @java org.springframework.beans.factory.config
 */
export class BeanExpressionContext {
  readonly #beans: BeanNames;

  /** @internal */
  constructor(beans: BeanNames) {
    this.#beans = beans;
  }

  containsObject(key: string): boolean {
    return this.#beans.containsBean(key) || this.#beans.resolveContextualObject?.(key) != null;
  }
}

/** Throws an `ExpressionException`, or whatever unchecked exception a method throws. */
export function evaluateBeanExpression(
  template: string,
  beans: BeanNames,
  { prefix = '#{', suffix = '}', loader = ClassLoader.current }: TemplateMarks & { loader?: ClassLoader } = {},
): BeanExpressionResult {
  if (!template.includes(prefix)) return { value: template };
  const context = new StandardEvaluationContext(new BeanExpressionContext(beans));
  for (const accessor of [...containerAccessors(beans), new MapAccessor()]) context.addPropertyAccessor(accessor);
  context.setBeanResolver(new BeanFactoryResolver(beans));
  context.setTypeLocator(new StandardTypeLocator(loader));
  const maxLength = Number(System.getProperty('spring.context.expression.maxLength')) || undefined;
  const result = new SpelExpressionParser(new SpelParserConfiguration(null, null, false, false, undefined, maxLength))
    .parseTemplate(template, prefix, suffix)
    .evaluate(context, context.getRootObject());
  // The numbers in a list or a map that the expression built keep their kinds where Java will read them.
  if (loader.runsJava && [...result.originalElements].length > 0) return { value: inJava(result) };
  return result.is(NUMBER)
    ? { value: result.value, text: result.text, kind: numericKindOf(result.javaClass.getName()) }
    : { value: result.value };
}

function containerAccessors(beans: BeanNames): PropertyAccessor[] {
  const named = (name: string): unknown => {
    const value = beans.containsBean(name) ? beans.getBean(name) : (beans.resolveContextualObject?.(name) ?? undefined);
    if (value !== undefined) return value;
    throw new SpelEvaluationException(`There is no bean named ${name}.`).diagnosed({
      code: 'missing-bean',
      subject: name,
    });
  };
  return [
    reading(BeanExpressionContext, (_, name) => named(name)),
    reading<BeanNames>(
      builtIn('org.springframework.beans.factory.BeanFactory'),
      (factory, name) => factory.getBean(name),
      (factory, name) => factory.containsBean(name),
    ),
    reading<{ getProperty(key: string): unknown }>(
      builtIn('org.springframework.core.env.Environment'),
      (environment, key) => environment.getProperty(key),
    ),
  ];
}

function reading<T>(
  type: ClassLike,
  read: (target: T, name: string) => unknown,
  canRead: (target: T, name: string) => boolean = () => true,
): PropertyAccessor {
  return {
    getSpecificTargetClasses: () => [type],
    canRead: (_, target, name) => canRead(target as T, name),
    read: (_, target, name) => typed(read(target as T, name)),
    canWrite: () => false,
    write(_context, _target, name) {
      throw new UnsupportedOperationException(`${name} is read-only, so an expression cannot assign to it.`);
    },
  };
}
