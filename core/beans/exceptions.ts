import {
  causeChain,
  describePlace,
  NestedRuntimeException,
  toClass,
  type Class,
  type ClassLike,
  type int,
  type SourceRange,
} from '../lang/index.ts';

/**
 * The root of everything that the container throws about beans.
 * @java org.springframework.beans
 */
export class BeansException extends NestedRuntimeException {}

/** @java org.springframework.beans */
export class FatalBeanException extends BeansException {}

/** Where a bean was defined. A definition is one. */
export interface Defined {
  source?: SourceRange;
}

/** The root cause's message is repeated by each link, and never that of a link between, so a long chain stays small. */
const rootMessages = new WeakMap<object, string>();

function rootMessageOf(cause: unknown): string {
  const known = cause instanceof Error ? rootMessages.get(cause) : undefined;
  if (known !== undefined) return known;
  const root = causeChain(cause).at(-1);
  if (root instanceof Error) return root instanceof BeansException ? root.message : `${root.name}: ${root.message}`;
  return typeof root === 'object' ? '' : String(root);
}

/**
 * A bean could not be made. Its cause says why.
 * @java org.springframework.beans.factory
 */
export class BeanCreationException extends FatalBeanException {
  /** @internal */
  readonly beanName: string | null;
  /** @internal */
  readonly source?: SourceRange;

  constructor(message: string, cause?: Error);
  constructor(beanName: string, message: string, cause?: unknown);
  /** @internal */
  constructor(beanName: string, message: string, cause: unknown, where: Defined | undefined);
  constructor(first: string, second?: string | Error, cause?: unknown, where?: Defined) {
    const place = where?.source ? ` (${describePlace(where.source)})` : '';
    const root = cause == null ? '' : rootMessageOf(cause);
    if (typeof second === 'string') super(`Cannot create bean '${first}'${place}: ${second} ${root}`.trim(), cause);
    else super(first, second);
    this.beanName = typeof second === 'string' ? first : null;
    this.source = where?.source;
    if (root) rootMessages.set(this, root);
  }

  getBeanName(): string | null {
    return this.beanName;
  }

  getResourceDescription(): string | null {
    return this.source?.file ?? null;
  }
}

/** @java org.springframework.beans.factory */
export class BeanCurrentlyInCreationException extends BeanCreationException {}

/** @java org.springframework.beans.factory */
export class BeanCreationNotAllowedException extends BeanCreationException {}

/** @java org.springframework.beans.factory */
export class BeanIsAbstractException extends BeanCreationException {}

/** @java org.springframework.beans.factory */
export class UnsatisfiedDependencyException extends BeanCreationException {}

/** @java org.springframework.beans.factory.support */
export class ScopeNotActiveException extends BeanCreationException {}

/** @java org.springframework.beans.factory */
export class BeanInitializationException extends FatalBeanException {}

/** @java org.springframework.beans.factory */
export class BeanExpressionException extends FatalBeanException {}

/** @java org.springframework.beans.factory */
export class FactoryBeanNotInitializedException extends FatalBeanException {}

/** @java org.springframework.beans.factory.support */
export class BeanDefinitionValidationException extends FatalBeanException {}

/**
 * A definition cannot be read or used.
 * @java org.springframework.beans.factory
 */
export class BeanDefinitionStoreException extends FatalBeanException {
  /** @internal */
  beanName: string | null = null;
  /** @internal */
  source?: SourceRange;

  /** @internal */
  about(beanName: string | null, where?: Defined): this {
    this.beanName = beanName;
    this.source = where?.source;
    return this;
  }

  getBeanName(): string | null {
    return this.beanName;
  }

  getResourceDescription(): string | null {
    return this.source?.file ?? null;
  }
}

/** @java org.springframework.beans.factory.support */
export class BeanDefinitionOverrideException extends BeanDefinitionStoreException {
  /** @internal The one that was refused, and the one that is there. */
  definitions: unknown[] = [];
}

/** @java org.springframework.beans.factory */
export class CannotLoadBeanClassException extends FatalBeanException {
  constructor(
    /** @internal */
    readonly beanName: string,
    private readonly beanClassName: string,
    cause: unknown,
    /** @internal */
    readonly source?: SourceRange,
  ) {
    super(`Bean '${beanName}' is of the class ${beanClassName}, and there is no such class.`, cause);
  }

  getBeanName(): string {
    return this.beanName;
  }

  getBeanClassName(): string {
    return this.beanClassName;
  }
}

/**
 * No bean has that name or type.
 * @java org.springframework.beans.factory
 */
export class NoSuchBeanDefinitionException extends BeansException {
  /** @internal */
  readonly beanName: string | null;
  readonly #beanType: Class | null;

  constructor(wanted: string | ClassLike, message?: string) {
    const type = typeof wanted === 'string' ? null : toClass(wanted);
    super(message ?? (type ? `No bean is of the type ${type.getName()}.` : `No bean is named '${wanted}'.`));
    this.beanName = typeof wanted === 'string' ? wanted : null;
    this.#beanType = type;
  }

  getBeanName(): string | null {
    return this.beanName;
  }

  getBeanType(): Class | null {
    return this.#beanType;
  }

  getNumberOfBeansFound(): int {
    return 0;
  }
}

/**
 * One bean of a type was wanted, and there are several.
 * @java org.springframework.beans.factory
 */
export class NoUniqueBeanDefinitionException extends NoSuchBeanDefinitionException {
  constructor(
    type: ClassLike,
    private readonly names: string[],
    message?: string,
  ) {
    super(type, message ?? `One ${toClass(type).getSimpleName()} is needed, but there are ${names.length}.`);
  }

  override getNumberOfBeansFound(): int {
    return this.names.length;
  }

  getBeanNamesFound(): string[] {
    return [...this.names];
  }
}

/** @java org.springframework.beans.factory */
export class BeanNotOfRequiredTypeException extends BeansException {
  constructor(
    /** @internal */
    readonly beanName: string,
    private readonly requiredType: Class,
    private readonly actualType: Class,
  ) {
    super(`Bean '${beanName}' is a ${actualType.getName()}, but a ${requiredType.getName()} is needed.`);
  }

  getBeanName(): string {
    return this.beanName;
  }

  getRequiredType(): Class {
    return this.requiredType;
  }

  getActualType(): Class {
    return this.actualType;
  }
}

/** @java org.springframework.beans.factory */
export class BeanIsNotAFactoryException extends BeanNotOfRequiredTypeException {}

/** @java org.springframework.beans */
export class BeanInstantiationException extends FatalBeanException {
  constructor(
    private readonly beanClass: Class,
    message: string,
    cause?: unknown,
  ) {
    super(message, cause);
  }

  getBeanClass(): Class {
    return this.beanClass;
  }
}
