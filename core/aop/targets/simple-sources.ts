import { getClass, IllegalArgumentException, toClass, type Class, type ClassLike } from '../../lang/index.ts';
import type { TargetSource } from '../contracts/proxy.ts';

/**
 * No target: the advice answers every call.
 * @java org.springframework.aop.target
 */
export class EmptyTargetSource implements TargetSource {
  static readonly INSTANCE: EmptyTargetSource = new EmptyTargetSource(null);

  private constructor(private readonly type: Class | null) {}

  static forClass(type: ClassLike | null): EmptyTargetSource {
    return type ? new EmptyTargetSource(toClass(type)) : EmptyTargetSource.INSTANCE;
  }
  getTargetClass(): Class | null {
    return this.type;
  }
  isStatic(): boolean {
    return true;
  }
  getTarget(): unknown {
    return null;
  }
}

/**
 * Always the same target.
 * @java org.springframework.aop.target
 */
export class SingletonTargetSource implements TargetSource {
  constructor(private readonly target: unknown) {
    if (target == null) throw new IllegalArgumentException('A target cannot be null.');
  }

  getTargetClass(): Class {
    return getClass(this.target);
  }
  isStatic(): boolean {
    return true;
  }
  getTarget(): unknown {
    return this.target;
  }
}

/**
 * A target that can be exchanged while callers keep the proxy.
 * @java org.springframework.aop.target
 */
export class HotSwappableTargetSource implements TargetSource {
  #current: SingletonTargetSource;

  constructor(initialTarget: unknown) {
    this.#current = new SingletonTargetSource(initialTarget);
  }

  getTargetClass(): Class {
    return this.#current.getTargetClass();
  }
  isStatic(): boolean {
    return false;
  }
  getTarget(): unknown {
    return this.#current.getTarget();
  }
  /** Returns the old target. */
  swap(target: unknown): unknown {
    const old = this.getTarget();
    this.#current = new SingletonTargetSource(target);
    return old;
  }
}

/**
 * A target that is made at the first call. A subclass supplies `createObject`.
 * @java org.springframework.aop.target
 */
export abstract class AbstractLazyCreationTargetSource implements TargetSource {
  #target: unknown = null;

  isInitialized(): boolean {
    return this.#target !== null;
  }
  getTargetClass(): ClassLike | null {
    return this.isInitialized() ? getClass(this.#target) : null;
  }
  getTarget(): unknown {
    return (this.#target ??= this.createObject());
  }
  protected abstract createObject(): unknown;
}
