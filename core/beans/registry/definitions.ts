import { describePlace, ClassNotFoundException, isHollowObject, UNKNOWN_CLASS, type Class } from '../../lang/index.ts';
import { RootBeanDefinition, type BeanDefinition } from '../definition/bean-definition.ts';
import { MergedDefinition } from '../definition/merged-definition.ts';
import {
  BeanDefinitionOverrideException,
  BeanDefinitionStoreException,
  BeanDefinitionValidationException,
  CannotLoadBeanClassException,
  NoSuchBeanDefinitionException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { missingBean } from '../failures.ts';

/** The definitions as they were registered, and as they are once merged with their parents. */
export class Definitions {
  allowOverriding: boolean = true;
  readonly #registered = new Map<string, BeanDefinition>();
  readonly #merged = new Map<string, MergedDefinition>();
  /** A merged definition that a bean was made from is final: later edits of the registered one do not reach it. */
  readonly #used = new Set<string>();
  /** Changes whenever something may have edited a registered definition. */
  #epoch = 0;
  readonly #mergedIn = new Map<string, number>();
  #isEditable = true;
  #primaryNames: string[] | null = null;

  constructor(private readonly parts: FactoryParts) {}

  has(name: string): boolean {
    return this.#registered.has(name);
  }

  names(): string[] {
    return [...this.#registered.keys()];
  }

  get size(): number {
    return this.#registered.size;
  }

  primaryNames(): readonly string[] {
    return (this.#primaryNames ??= this.names().filter((name) => this.get(name).primary));
  }

  find(name: string): BeanDefinition | undefined {
    return this.#registered.get(name);
  }

  get(name: string): BeanDefinition {
    const definition = this.#registered.get(name);
    if (!definition) throw missingBean(this.parts, name);
    return definition;
  }

  /** For code that may change what it gets. */
  getForEditing(name: string): BeanDefinition {
    this.#epoch++;
    this.#primaryNames = null;
    return this.get(name);
  }

  register(name: string, definition: BeanDefinition): void {
    if (definition.methodOverrides.length > 0 && definition.factoryMethodName) {
      const cause = new BeanDefinitionValidationException(
        'A factory method makes the object, so the container cannot override its methods.',
      );
      throw new BeanDefinitionStoreException(`The definition of '${name}' is not valid.`, cause).about(
        name,
        definition,
      );
    }
    const { aliases, singletons, types, trace } = this.parts;
    const previous = this.#registered.get(name);
    if ((previous || aliases.has(name)) && !this.allowOverriding) throw overridingRefused(name, definition, previous);
    aliases.remove(name);
    this.#registered.set(name, definition);
    this.#primaryNames = null;
    if (previous || singletons.has(name)) this.#reset(name, 'its definition was replaced');
    types.add(name);
    trace.defined(name, definition, previous);
  }

  remove(name: string): void {
    this.get(name);
    this.#registered.delete(name);
    this.#primaryNames = null;
    this.#reset(name, 'its definition was removed');
    this.parts.types.remove(name);
    this.parts.trace.removed(name);
  }

  merged(name: string): MergedDefinition {
    return this.#merged.get(name) ?? this.#mergeRegistered(name, []);
  }

  /** The definition to make a bean from, with any edits since it was merged for a look at its type. */
  forCreation(name: string): MergedDefinition {
    if (!this.#used.has(name)) {
      if (this.#isEditable || this.#mergedIn.get(name) !== this.#epoch) this.#merged.delete(name);
      this.#used.add(name);
    }
    return this.merged(name);
  }

  wasUsed(name: string): boolean {
    return this.#used.has(name);
  }

  creationFailed(name: string): void {
    this.#used.delete(name);
  }

  /** @throws BeanDefinitionStoreException if its parent is missing */
  merge(name: string, definition: BeanDefinition, children: string[] = []): MergedDefinition {
    if (definition.parentName === null) return new MergedDefinition(definition);
    const parentName = this.parts.canonical(definition.parentName);
    try {
      const owner = parentName === name ? this.parts.parent?.ownerOf(parentName) : this.parts.ownerOf(parentName);
      if (!owner && this.parts.texts.isUnknown(parentName))
        return new MergedDefinition(definition, this.#unknownParent());
      if (!owner) throw missingBean(this.parts, parentName);
      if (owner === this.parts && children.includes(parentName)) throw parentRing(name, definition, children);
      const parent =
        owner.definitions.#merged.get(parentName) ??
        owner.definitions.#mergeRegistered(parentName, [...children, name]);
      return new MergedDefinition(definition, parent);
    } catch (error) {
      if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
      if (error.diagnosis) error.diagnosis.source ??= definition.sourceOf('parent');
      throw new BeanDefinitionStoreException(`The parent of '${name}' is missing. ${error.message}`, error).about(
        name,
        definition,
      );
    }
  }

  /** @throws CannotLoadBeanClassException */
  classOf(name: string, definition: BeanDefinition): Class | null {
    if (definition.beanClass || !definition.className) return definition.beanClass;
    const source = definition.sourceOf('class');
    const className = this.parts.texts.evaluate(definition.className, definition);
    if (isHollowObject(className)) return this.parts.loader.resolve(UNKNOWN_CLASS);
    try {
      return (definition.beanClass =
        typeof className === 'string' ? this.parts.loader.loadClass(className) : (className as Class));
    } catch (error) {
      if (!(error instanceof ClassNotFoundException)) throw error;
      if (error.diagnosis) error.diagnosis.source = source;
      throw new CannotLoadBeanClassException(name, definition.className, error, source);
    }
  }

  /** Drops what was merged only for a look at its type, because a factory post-processor may have edited it. */
  clearCache(): void {
    this.#primaryNames = null;
    for (const name of this.#merged.keys()) if (!this.#used.has(name)) this.#merged.delete(name);
    this.parts.types.forgetAll();
  }

  freeze(): void {
    this.clearCache();
    this.#isEditable = false;
  }

  get isFrozen(): boolean {
    return !this.#isEditable;
  }

  #unknownParent(): MergedDefinition {
    return new MergedDefinition(new RootBeanDefinition(this.parts.loader.resolve(UNKNOWN_CLASS)));
  }

  #mergeRegistered(name: string, children: string[]): MergedDefinition {
    const merged = this.merge(name, this.get(name), children);
    this.#merged.set(name, merged);
    this.#mergedIn.set(name, this.#epoch);
    return merged;
  }

  #reset(name: string, reason: string, done: Set<string> = new Set()): void {
    // Nothing was derived from a definition that was never merged, and that includes any child's.
    const wasMerged = this.#merged.delete(name);
    this.#used.delete(name);
    this.parts.singletons.destroy(name, reason);
    this.parts.processors.definitionReset(name);
    if (!wasMerged) return;
    done.add(name);
    for (const [child, { parentName }] of this.#registered) {
      if (parentName === name && !done.has(child)) this.#reset(child, reason, done);
    }
  }
}

function overridingRefused(name: string, definition: BeanDefinition, previous?: BeanDefinition): Error {
  const place = previous?.source ? ` at ${describePlace(previous.source)}` : '';
  return new BeanDefinitionOverrideException(`The name '${name}' is taken${place}, and overriding is off.`)
    .about(name, definition)
    .diagnosed({
      code: 'bean-overridden',
      subject: name,
      source: definition.source,
      related: [{ message: 'The first definition.', bean: name, source: previous?.source }],
      fix: { title: 'Rename one of them, or allow overriding.' },
    });
}

function parentRing(name: string, definition: BeanDefinition, children: string[]): Error {
  return new BeanDefinitionStoreException(`Definitions are each other's parents: ${[...children, name].join(' → ')}.`)
    .about(name, definition)
    .diagnosed({
      code: 'invalid-definition',
      source: definition.sourceOf('parent'),
      fix: { title: 'Remove one of the parent attributes.' },
    });
}
