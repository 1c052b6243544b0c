import type { Class, int } from '../../lang/index.ts';
import { BeansException, FatalBeanException } from '../exceptions.ts';

/** @java org.springframework.beans */
export class PropertyAccessException extends BeansException {
  /** @internal */
  propertyName: string | null = null;

  getPropertyName(): string | null {
    return this.propertyName;
  }
}

/**
 * A setter threw.
 * @java org.springframework.beans
 */
export class MethodInvocationException extends PropertyAccessException {}

/**
 * A value does not fit the type that is wanted.
 * @java org.springframework.beans
 */
export class TypeMismatchException extends PropertyAccessException {
  constructor(
    private readonly value: unknown,
    private readonly requiredType: Class,
    message?: string,
    cause?: unknown,
  ) {
    super(message ?? `The value is not a ${requiredType.getName()}.`, cause);
  }

  getValue(): unknown {
    return this.value;
  }

  getRequiredType(): Class {
    return this.requiredType;
  }
}

/**
 * Nothing knows how to make the wanted type from such a value.
 * @java org.springframework.beans
 */
export class ConversionNotSupportedException extends TypeMismatchException {}

/** @java org.springframework.beans */
export class PropertyBatchUpdateException extends BeansException {
  constructor(private readonly failures: PropertyAccessException[]) {
    super(failures.map((failure) => failure.message).join(' '));
    if (failures[0].diagnosis) this.diagnosed(failures[0].diagnosis);
  }

  getExceptionCount(): int {
    return this.failures.length;
  }

  getPropertyAccessExceptions(): PropertyAccessException[] {
    return [...this.failures];
  }

  getPropertyAccessException(propertyName: string): PropertyAccessException | null {
    return this.failures.find((failure) => failure.propertyName === propertyName) ?? null;
  }
}

/** @java org.springframework.beans */
export class InvalidPropertyException extends FatalBeanException {
  constructor(
    private readonly beanClass: Class,
    private readonly propertyName: string,
    message: string,
    cause?: unknown,
  ) {
    super(message, cause);
  }

  getBeanClass(): Class {
    return this.beanClass;
  }

  getPropertyName(): string {
    return this.propertyName;
  }
}

/** @java org.springframework.beans */
export class NotWritablePropertyException extends InvalidPropertyException {}

/** @java org.springframework.beans */
export class NotReadablePropertyException extends InvalidPropertyException {}

/** @java org.springframework.beans */
export class NullValueInNestedPathException extends InvalidPropertyException {}
