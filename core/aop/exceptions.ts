import { IllegalArgumentException, NestedRuntimeException, RuntimeException, type Throwable } from '../lang/index.ts';

/**
 * A proxy cannot be made as it is configured.
 * @java org.springframework.aop.framework
 */
export class AopConfigException extends NestedRuntimeException {}

/** @java org.springframework.aop */
export class AopInvocationException extends NestedRuntimeException {}

/** @java org.springframework.aop.framework.adapter */
export class UnknownAdviceTypeException extends IllegalArgumentException {}

/**
 * What a proxy throws in place of a checked exception that its method does not declare.
 * @java java.lang.reflect
 */
export class UndeclaredThrowableException extends RuntimeException {
  constructor(undeclared: Throwable, message?: string) {
    super(message, undeclared);
  }

  getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}
