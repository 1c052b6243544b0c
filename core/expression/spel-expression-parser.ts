import { SpelEvaluationException } from './exceptions.ts';
import {
  CompositeStringExpression,
  LiteralExpression,
  SpelExpression,
  type Evaluable,
  type Expression,
} from './expressions.ts';
import { SpelParserConfiguration, type ParserContext } from './parser-configuration.ts';
import { parse } from './syntax/parser.ts';
import { splitTemplate } from './syntax/template.ts';
import type { Source } from './syntax/tree.ts';

/**
 * Reads the text of an expression.
 * @java org.springframework.expression
 */
export interface ExpressionParser {
  parseExpression(expressionString: string, context?: ParserContext | null): Expression;
}

/**
 * Reads the Spring Expression Language.
 * @java org.springframework.expression.spel.standard
 */
export class SpelExpressionParser implements ExpressionParser {
  readonly #configuration: SpelParserConfiguration;

  constructor();
  constructor(configuration: SpelParserConfiguration);
  constructor(configuration: SpelParserConfiguration = new SpelParserConfiguration()) {
    this.#configuration = configuration;
  }

  parseExpression(expressionString: string, context?: ParserContext | null): Expression {
    if (!context?.isTemplate()) return this.parseRaw(expressionString);
    return this.parseTemplate(expressionString, context.getExpressionPrefix(), context.getExpressionSuffix());
  }

  parseRaw(expressionString: string): SpelExpression {
    return this.#parse({ text: expressionString, offset: 0 });
  }

  /** @internal A template that is one expression and nothing else keeps the type of its value. */
  parseTemplate(template: string, prefix: string, suffix: string): Evaluable {
    const parts = splitTemplate(template, prefix, suffix).map((part) =>
      typeof part === 'string' ? new LiteralExpression(part) : this.#parse(part),
    );
    return parts.length > 1 ? new CompositeStringExpression(template, parts) : (parts[0] ?? new LiteralExpression(''));
  }

  #parse(source: Source): SpelExpression {
    const { text, offset } = source;
    const limit = this.#configuration.getMaximumExpressionLength();
    if (text.length > limit) {
      const excess = { start: limit, end: text.length };
      throw new SpelEvaluationException(`An expression may have at most ${limit} characters.`).at(text, excess, offset);
    }
    return new SpelExpression(source, parse(source), this.#configuration);
  }
}
