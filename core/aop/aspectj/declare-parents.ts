import { IllegalArgumentException, isClassLike, toClass, type Class } from '../../lang/index.ts';
import {
  DelegatePerTargetObjectIntroductionInterceptor,
  DelegatingIntroductionInterceptor,
  requireInterface,
} from '../advice/introductions.ts';
import type { Advice } from '../contracts/advice.ts';
import type { ClassFilter, IntroductionAdvisor } from '../contracts/pointcut.ts';
import { parseTypePattern } from '../expression/parser.ts';
import { matchesType } from '../expression/patterns.ts';
import { PointcutSyntaxException } from '../expression/scanner.ts';
import type { TypePattern } from '../expression/tree.ts';
import { userClass } from '../methods.ts';

/**
 * Passes the classes that fit a pattern in AspectJ's language.
 * @java org.springframework.aop.aspectj
 */
export class TypePatternClassFilter implements ClassFilter {
  #text = '';
  #pattern?: TypePattern;

  constructor(typePattern?: string) {
    if (typePattern !== undefined) this.setTypePattern(typePattern);
  }

  setTypePattern(text: string): void {
    this.#text = text;
    try {
      this.#pattern = parseTypePattern(text);
    } catch (error) {
      if (!(error instanceof PointcutSyntaxException)) throw error;
      throw new IllegalArgumentException(`The type pattern ${text} cannot be read. ${error.message}`).diagnosed({
        code: 'invalid-pointcut',
        fix: { title: error.advice ?? `Correct it at character ${error.column}.` },
      });
    }
  }
  getTypePattern(): string {
    return this.#text;
  }
  matches(type: Class): boolean {
    return this.#pattern !== undefined && matchesType(this.#pattern, userClass(toClass(type)).type);
  }
}

/**
 * What `declare-parents` and `@DeclareParents` define.
 * @java org.springframework.aop.aspectj
 */
export class DeclareParentsAdvisor implements IntroductionAdvisor, ClassFilter {
  readonly #introduced: Class;
  readonly #filter: TypePatternClassFilter;
  readonly #advice: Advice;

  /** `implementation` is a class, of which each target gets an instance, or the one delegate of them all. */
  constructor(introduced: Class, typePattern: string, implementation: unknown) {
    this.#introduced = requireInterface(introduced);
    this.#filter = new TypePatternClassFilter(typePattern);
    this.#advice = isClassLike(implementation)
      ? new DelegatePerTargetObjectIntroductionInterceptor(toClass(implementation), introduced)
      : new DelegatingIntroductionInterceptor(implementation);
  }

  matches(type: Class): boolean {
    return this.#filter.matches(type) && !this.#introduced.isAssignableFrom(type);
  }
  getClassFilter(): ClassFilter {
    return this;
  }
  getInterfaces(): Class[] {
    return [this.#introduced];
  }
  validateInterfaces(): void {}
  getAdvice(): Advice {
    return this.#advice;
  }
}
