import { unknownObject } from '../lang/index.ts';
import { BeanExpressionException } from './exceptions.ts';
import type { BeanExpressionResolver, StringValueResolver } from './contracts/values.ts';
import type { BeanDefinition } from './definition/bean-definition.ts';
import type { FactoryParts } from './factory-parts.ts';
import { BY_CODE, Injection } from './request.ts';

/** Placeholders and expressions in text. A context supplies what resolves them; a bare factory leaves text as it is. */
export class Texts {
  readonly valueResolvers: StringValueResolver[] = [];
  /** The starts of placeholders, such as `${`, that may be resolved by something that is not here. */
  readonly unknownMarks = new Set<string>();
  expressionResolver: BeanExpressionResolver | null = null;

  constructor(private readonly parts: FactoryParts) {}

  /** The text of `@Value`: its placeholders are replaced, and then it is evaluated. */
  resolve(text: string, injection: Injection): unknown {
    const replaced = this.replacePlaceholders(text, injection);
    return replaced === null
      ? null
      : this.evaluate(replaced, this.parts.lookup.definitionOf(injection.bean), injection);
  }

  replacePlaceholders(text: string, where?: Pick<Injection, 'bean' | 'source'>): string | null {
    let result: string | null = text;
    for (const resolver of this.valueResolvers) {
      if (result === null) break;
      result = where && resolver.resolveAt ? resolver.resolveAt(result, where) : resolver.resolveStringValue(result);
    }
    return result;
  }

  isUnknown(text: string): boolean {
    if (this.unknownMarks.size === 0) return false;
    for (const mark of this.unknownMarks) if (text.includes(mark)) return true;
    return false;
  }

  /** Whether `evaluate` would give the text back. */
  isLiteral(text: string): boolean {
    return !this.isUnknown(text) && !(this.expressionResolver && text.includes('#{'));
  }

  evaluate(text: string, definition: BeanDefinition | undefined, injection?: Injection): unknown {
    if (this.isUnknown(text)) return unknownObject();
    if (!this.expressionResolver || !text.includes('#{')) return text;
    const { parts } = this;
    const source = injection?.source ?? definition?.source;
    function getBean(name: string): unknown {
      if (!injection) return parts.lookup.get(name, BY_CODE);
      const mention = new Injection(injection.bean, 'expression', injection.label, source);
      const bean = parts.lookup.get(name, mention);
      parts.trace.addTarget(mention, name, bean);
      mention.deliver(bean);
      return bean;
    }
    try {
      return (
        this.expressionResolver.evaluate(text, {
          beanFactory: parts.factory,
          scope: parts.scopeNamed(definition?.scope ?? '') ?? null,
          bean: injection?.bean,
          source,
          containsBean: (name) => parts.factory.containsBean(name),
          getBean,
        }) ?? null
      );
    } catch (error) {
      throw error instanceof BeanExpressionException
        ? error
        : new BeanExpressionException(`The expression ${text} failed.`, error);
    }
  }
}
