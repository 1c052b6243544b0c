import { System } from '../jdk/index.ts';
import type { ClassLoader, int } from '../lang/index.ts';

/**
 * Whether Spring compiles expressions. Here they are always interpreted, with the same results.
 * @java org.springframework.expression.spel
 */
export enum SpelCompilerMode {
  OFF = 'OFF',
  IMMEDIATE = 'IMMEDIATE',
  MIXED = 'MIXED',
}

/**
 * Options of a `SpelExpressionParser`.
 * @java org.springframework.expression.spel
 */
export class SpelParserConfiguration {
  static readonly DEFAULT_MAX_EXPRESSION_LENGTH: int = 10_000;

  readonly #mode: SpelCompilerMode;
  readonly #options: [boolean?, boolean?, int?, int?, int?, int?];

  constructor();
  constructor(autoGrowNullReferences: boolean, autoGrowCollections: boolean, maximumAutoGrowSize?: int);
  constructor(
    compilerMode: SpelCompilerMode | null,
    compilerClassLoader: ClassLoader | null,
    autoGrowNullReferences?: boolean,
    autoGrowCollections?: boolean,
    maximumAutoGrowSize?: int,
    maximumExpressionLength?: int,
    maximumOperations?: int,
    maximumBigPowerBits?: int,
  );
  constructor(...args: unknown[]) {
    const startsWithMode = typeof args[0] !== 'boolean';
    this.#mode = (startsWithMode && (args[0] as SpelCompilerMode | null)) || SpelCompilerMode.OFF;
    this.#options = args.slice(startsWithMode ? 2 : 0) as [boolean?, boolean?, int?, int?, int?, int?];
  }

  getCompilerMode(): SpelCompilerMode {
    return this.#mode;
  }

  isAutoGrowNullReferences(): boolean {
    return this.#options[0] ?? false;
  }

  isAutoGrowCollections(): boolean {
    return this.#options[1] ?? false;
  }

  getMaximumAutoGrowSize(): int {
    return this.#options[2] ?? 2 ** 31 - 1;
  }

  getMaximumExpressionLength(): int {
    return this.#options[3] ?? SpelParserConfiguration.DEFAULT_MAX_EXPRESSION_LENGTH;
  }

  getMaximumOperations(): int {
    return this.#options[4] ?? Number(System.getProperty('spring.expression.maxOperations') ?? 10_000);
  }

  getMaximumBigPowerBits(): int {
    return this.#options[5] ?? Number(System.getProperty('spring.expression.maxBigPowerBits') ?? 1_000_000);
  }
}

/**
 * Says whether text is a template, and what marks the expressions in it.
 * @java org.springframework.expression
 */
export interface ParserContext {
  isTemplate(): boolean;
  getExpressionPrefix(): string;
  getExpressionSuffix(): string;
}

/**
 * Plain text with expressions in `#{…}`, or between other marks.
 * @java org.springframework.expression.common
 */
export class TemplateParserContext implements ParserContext {
  readonly #prefix: string;
  readonly #suffix: string;

  constructor();
  constructor(expressionPrefix: string, expressionSuffix: string);
  constructor(expressionPrefix: string = '#{', expressionSuffix: string = '}') {
    this.#prefix = expressionPrefix;
    this.#suffix = expressionSuffix;
  }

  isTemplate(): boolean {
    return true;
  }

  getExpressionPrefix(): string {
    return this.#prefix;
  }

  getExpressionSuffix(): string {
    return this.#suffix;
  }
}

export const ParserContext: { readonly TEMPLATE_EXPRESSION: ParserContext } = {
  TEMPLATE_EXPRESSION: new TemplateParserContext(),
};
