import type { Disposal } from '../creation/disposal.ts';
import { isFactoryBean } from '../creation/products.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { run, type Steps } from '../steps.ts';

/** The singletons that are finished, and their destruction. */
export class Singletons {
  isDestroying: boolean = false;
  readonly #objects = new Map<string, unknown>();
  /** The names that do not simply give their object: a FactoryBean's, and those that an alias hides. */
  readonly #indirect = new Set<string>();
  readonly #disposals = new Map<string, Disposal>();

  constructor(private readonly parts: FactoryParts) {}

  /** A bean may be null, so only undefined means that there is none. */
  get(name: string): unknown {
    return this.#objects.get(name);
  }

  /** A singleton that stands for itself. Most look-ups end here. */
  plain(name: string): unknown {
    return this.#indirect.size > 0 && this.#indirect.has(name) ? undefined : this.#objects.get(name);
  }

  has(name: string): boolean {
    return this.#objects.has(name);
  }

  names(): string[] {
    return [...this.#objects.keys()];
  }

  add(name: string, bean: unknown): void {
    this.#objects.set(name, bean);
    this.parts.types.singletonMade(bean);
    if (isFactoryBean(bean) || this.parts.aliases.has(name)) this.#indirect.add(name);
  }

  /** An alias of that name hides the bean from now on. */
  shadow(name: string): void {
    if (this.#objects.has(name)) this.#indirect.add(name);
  }

  addDisposal(name: string, disposal: Disposal): void {
    this.#disposals.set(name, disposal);
  }

  /** Last made, first destroyed, except that whoever holds a bean goes before it. */
  destroyAll(): void {
    this.isDestroying = true;
    for (const name of [...this.#disposals.keys()].reverse()) this.destroy(name, 'the container is shutting down');
    this.parts.dependencies.clear();
    this.parts.products.clear();
    this.parts.types.forgetAll();
    this.#objects.clear();
    this.#indirect.clear();
    this.isDestroying = false;
  }

  destroy(name: string, reason: string): void {
    run(this.#destroy(name, reason));
  }

  *#destroy(name: string, reason: string): Steps<void> {
    const { dependencies } = this.parts;
    const disposal = this.#disposals.get(name);
    this.#disposals.delete(name);
    for (const dependent of dependencies.takeDependents(name)) {
      yield this.#destroy(dependent, `it depends on ${name}, which is about to be destroyed`);
    }
    disposal?.destroy(reason);
    for (const inner of dependencies.takeInnerBeans(name)) yield this.#destroy(inner, `it is an inner bean of ${name}`);
    dependencies.forget(name);
    // While all are being destroyed they stay in reach, because a destroy callback may still ask for one.
    if (!this.isDestroying) this.#remove(name);
  }

  #remove(name: string): void {
    this.#objects.delete(name);
    this.#indirect.delete(name);
    this.parts.products.forget(name);
    this.parts.types.forget(name);
  }
}
