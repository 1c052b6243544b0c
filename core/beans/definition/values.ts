// What a definition holds in place of a value that exists only once beans are made.
import { IllegalArgumentException, type ClassLike, type SourceRange } from '../../lang/index.ts';
import type { BeanDefinition } from './bean-definition.ts';

/** A part of a definition that knows where it was written. */
export abstract class Located {
  /** @internal */
  source?: SourceRange;

  /** @internal */
  at(source: SourceRange | undefined): this {
    this.source = source;
    return this;
  }
}

/**
 * Text, to be converted to the type that is wanted. Null is `<null/>`.
 * @java org.springframework.beans.factory.config
 */
export class TypedStringValue extends Located {
  constructor(
    /** @internal */
    public value: string | null,
    /** @internal */
    public targetTypeName: string | null = null,
  ) {
    super();
  }

  getValue(): string | null {
    return this.value;
  }

  setValue(value: string | null): void {
    this.value = value;
  }

  getTargetTypeName(): string | null {
    return this.targetTypeName;
  }

  override toString(): string {
    return `TypedStringValue(${this.value})`;
  }
}

/**
 * Another bean, by name or by type.
 * @java org.springframework.beans.factory.config
 */
export class RuntimeBeanReference extends Located {
  /** @internal */
  beanName: string;
  /** @internal */
  readonly beanType: ClassLike | null;

  constructor(
    bean: string | ClassLike,
    /** @internal */
    readonly toParent: boolean = false,
  ) {
    super();
    this.beanName = typeof bean === 'string' ? bean : '';
    this.beanType = typeof bean === 'string' ? null : bean;
  }

  getBeanName(): string {
    return this.beanName;
  }

  isToParent(): boolean {
    return this.toParent;
  }

  override toString(): string {
    return `<${this.beanName}>`;
  }
}

/**
 * The name of a bean that must exist: `<idref>`.
 * @java org.springframework.beans.factory.config
 */
export class RuntimeBeanNameReference extends Located {
  constructor(
    /** @internal */
    public beanName: string,
  ) {
    super();
  }

  getBeanName(): string {
    return this.beanName;
  }
}

/**
 * A definition with its names. As a value it is an inner bean with an id; one with none is a bare definition.
 * @java org.springframework.beans.factory.config
 */
export class BeanDefinitionHolder {
  constructor(
    /** @internal */
    readonly definition: BeanDefinition,
    /** @internal */
    readonly beanName: string,
    /** @internal */
    readonly aliases: string[] = [],
  ) {}

  getBeanDefinition(): BeanDefinition {
    return this.definition;
  }

  getBeanName(): string {
    return this.beanName;
  }

  getAliases(): string[] {
    return this.aliases;
  }
}

/** A collection whose elements are resolved when the bean is made, and which can extend that of a parent definition. */
export abstract class ManagedCollection<E> extends Located {
  /** @internal */
  mergeEnabled: boolean = false;

  constructor(
    /** @internal */
    public elements: E[] = [],
  ) {
    super();
  }

  setMergeEnabled(enabled: boolean): void {
    this.mergeEnabled = enabled;
  }

  isMergeEnabled(): boolean {
    return this.mergeEnabled;
  }

  /** @internal The parent's elements come first. */
  mergedWith(parent: unknown): this {
    if (parent == null) return this;
    if (!this.mergesWith(parent)) {
      throw new IllegalArgumentException('A collection merges only with one of its own kind.').diagnosed({
        code: 'cannot-merge',
        source: this.source,
        fix: { title: 'Use the same kind of collection as the parent\'s, or remove merge="true".' },
      });
    }
    const merged = Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
    merged.elements = [...(parent as this).elements, ...this.elements];
    return merged;
  }

  protected mergesWith(parent: unknown): boolean {
    return parent instanceof this.constructor;
  }
}

/** @java org.springframework.beans.factory.support */
export class ManagedList extends ManagedCollection<unknown> {
  /** @internal `value-type`, which converts the elements of an `<array>` after they are resolved. */
  elementTypeName: string | null = null;

  add(element: unknown): void {
    this.elements.push(element);
  }
}

/** @java org.springframework.beans.factory.support */
export class ManagedSet extends ManagedCollection<unknown> {
  add(element: unknown): void {
    this.elements.push(element);
  }
}

/** @java org.springframework.beans.factory.support */
export class ManagedMap extends ManagedCollection<[key: unknown, value: unknown]> {
  put(key: unknown, value: unknown): void {
    this.elements.push([key, value]);
  }

  protected override mergesWith(parent: unknown): boolean {
    return parent instanceof ManagedMap;
  }
}

/** @java org.springframework.beans.factory.support */
export class ManagedProperties extends ManagedMap {
  protected override mergesWith(parent: unknown): boolean {
    return parent instanceof ManagedProperties;
  }
}

/** What a child's value makes of the parent's. */
export function overrideValue(child: unknown, parent: unknown): unknown {
  return child instanceof ManagedCollection && child.mergeEnabled ? child.mergedWith(parent) : child;
}
