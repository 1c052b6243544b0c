// The `#{…}` of bean definitions and of `@Value`.
import { ClassLoader, NUMBER, UnsupportedOperationException, type ClassLike } from '../lang/index.ts';
import { MapAccessor } from './accessors.ts';
import { StandardEvaluationContext } from './contexts.ts';
import type { PropertyAccessor } from './contracts.ts';
import { ExpressionException, SpelEvaluationException, type Span } from './exceptions.ts';
import { BeanFactoryResolver, StandardTypeLocator, type BeanSource } from './resolvers.ts';
import { SpelExpressionParser } from './spel-expression-parser.ts';
import { parse } from './syntax/parser.ts';
import { splitTemplate } from './syntax/template.ts';
import type { Node } from './syntax/tree.ts';
import { builtIn, typed } from './typed-value.ts';

/** What the bare names of an expression can stand for. */
export interface BeanNames extends BeanSource {
  containsBean(name: string): boolean;
  /** What the current scope offers under that name, such as `request`. Null is nothing. */
  resolveContextualObject?(name: string): unknown;
}

export interface TemplateMarks {
  prefix?: string;
  suffix?: string;
}

export interface BeanExpressionResult {
  value: unknown;
  /** Java's text of a number: the value 2 may be the double "2.0". */
  text?: string;
}

/** A name in a template. Its span is in the whole template. */
export interface BeanMention extends Span {
  name: string;
  /** Written as `@name` or `&name`. A bare name is a bean only if some bean has that name. */
  explicit: boolean;
}

/** The root object. It has no members, so that only beans can be named. */
class BeanExpressionContext {}

/** Throws an `ExpressionException`, or whatever unchecked exception a method throws. */
export function evaluateBeanExpression(
  template: string,
  beans: BeanNames,
  { prefix = '#{', suffix = '}', loader = ClassLoader.current }: TemplateMarks & { loader?: ClassLoader } = {},
): BeanExpressionResult {
  if (!template.includes(prefix)) return { value: template };
  const context = new StandardEvaluationContext(new BeanExpressionContext());
  for (const accessor of [...containerAccessors(beans), new MapAccessor()]) context.addPropertyAccessor(accessor);
  context.setBeanResolver(new BeanFactoryResolver(beans));
  context.setTypeLocator(new StandardTypeLocator(loader));
  const result = new SpelExpressionParser()
    .parseTemplate(template, prefix, suffix)
    .evaluate(context, context.getRootObject());
  return result.is(NUMBER) ? { value: result.value, text: result.text } : { value: result.value };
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
      throw new UnsupportedOperationException(`${name} can only be read.`);
    },
  };
}

/** The beans that evaluating the template might ask for, in order. One that cannot be parsed mentions none. */
export function mentionedBeans(template: string, { prefix = '#{', suffix = '}' }: TemplateMarks = {}): BeanMention[] {
  try {
    return splitTemplate(template, prefix, suffix).flatMap((part) =>
      typeof part === 'string' ? [] : mentionsIn(parse(part), part.offset),
    );
  } catch (error) {
    if (error instanceof ExpressionException) return [];
    throw error;
  }
}

function mentionsIn(tree: Node, offset: number): BeanMention[] {
  const mentions: BeanMention[] = [];
  const pending: [Node, boolean][] = [[tree, true]];
  for (const [node, isAboutRoot] of pending) {
    if (node.kind === 'bean' || (node.kind === 'property' && isAboutRoot)) {
      mentions.push({
        name: node.name,
        explicit: node.kind === 'bean',
        start: node.start + offset,
        end: node.end + offset,
      });
    }
    // Inside a selection or a projection a bare name is about the element, but an index is always about the root.
    const inside = node.kind === 'index' || (isAboutRoot && node.kind !== 'selection' && node.kind !== 'projection');
    for (const child of childrenOf(node)) pending.push([child, inside]);
  }
  return mentions.sort((a, b) => a.start - b.start);
}

/** Without the names that are a property of something else, or the key of an inline map. */
function childrenOf(node: Node): Node[] {
  const isNoName = (child: Node): boolean => child.kind !== 'property';
  if (node.kind === 'chain') return [node.head, ...node.steps.filter(isNoName)];
  if (node.kind === 'map') return node.entries.flatMap(([key, value]) => (isNoName(key) ? [key, value] : [value]));
  return Object.values(node)
    .flat()
    .filter((part): part is Node => typeof part === 'object' && part !== null);
}
