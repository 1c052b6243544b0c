import { ClassLoader, ClassNotFoundException, NestedRuntimeException, type Class } from '../lang/index.ts';
import type { BeanResolver, EvaluationContext, TypeLocator } from './contracts.ts';
import { AccessException, SpelEvaluationException } from './exceptions.ts';

/**
 * Finds a class by its full name. Those of `java.lang` need no package.
 * @java org.springframework.expression.spel.support
 */
export class StandardTypeLocator implements TypeLocator {
  readonly #loader: ClassLoader;
  readonly #imports = new Set(['java.lang']);

  constructor();
  constructor(classLoader: ClassLoader);
  constructor(classLoader: ClassLoader = ClassLoader.current) {
    this.#loader = classLoader;
  }

  registerImport(prefix: string): void {
    this.#imports.add(prefix);
  }

  removeImport(prefix: string): void {
    this.#imports.delete(prefix);
  }

  getImportPrefixes(): string[] {
    return [...this.#imports];
  }

  findType(typeName: string): Class {
    for (const name of [typeName, ...this.getImportPrefixes().map((prefix) => `${prefix}.${typeName}`)]) {
      const type = this.#loader.find(name);
      if (type) return type;
    }
    const namesake = this.#loader.classes().find((type) => type.getSimpleName() === typeName);
    if (namesake) throw new SpelEvaluationException(`A class needs its package here. Write ${namesake.getName()}.`);
    try {
      return this.#loader.loadClass(typeName);
    } catch (error) {
      if (!(error instanceof ClassNotFoundException) || !error.diagnosis) throw error;
      throw new SpelEvaluationException(error.message).diagnosed(error.diagnosis);
    }
  }
}

/** The part of a bean factory that expressions need. */
export interface BeanSource {
  getBean(name: string): unknown;
}

/**
 * Lets `@name` reach the beans of a factory or a context.
 * @java org.springframework.context.expression
 */
export class BeanFactoryResolver implements BeanResolver {
  readonly #beanFactory: BeanSource;

  constructor(beanFactory: BeanSource) {
    this.#beanFactory = beanFactory;
  }

  resolve(_context: EvaluationContext, beanName: string): unknown {
    try {
      return this.#beanFactory.getBean(beanName);
    } catch (cause) {
      throw cause instanceof NestedRuntimeException ? new AccessException(cause.message, cause) : cause;
    }
  }
}
