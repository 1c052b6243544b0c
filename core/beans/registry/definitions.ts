import {
  ClassNotFoundException,
  describePlace,
  isHollowObject,
  placedAt,
  UNKNOWN_CLASS,
  type Class,
} from '../../lang/index.ts';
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

class Entry {
  merged: MergedDefinition | null = null;
  /** The epoch in which it was merged. */
  mergedIn: number = 0;
  /** A merged definition that a bean was made from is final: later edits of the registered one do not reach it. */
  isUsed: boolean = false;
  /** What `evidentClassOf` last answered. */
  evident: Class | null = null;

  constructor(readonly definition: BeanDefinition) {}
}

/** The definitions as they were registered, and as they are once merged with their parents. */
export class Definitions {
  allowOverriding: boolean = true;
  readonly #entries = new Map<string, Entry>();
  /** Changes whenever something may have edited a registered definition. */
  #epoch = 0;
  #isEditable = true;
  #primaryNames: string[] | null = null;

  constructor(private readonly parts: FactoryParts) {}

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  names(): string[] {
    return [...this.#entries.keys()];
  }

  entries(): [name: string, definition: BeanDefinition][] {
    return Array.from(this.#entries, ([name, { definition }]) => [name, definition]);
  }

  get size(): number {
    return this.#entries.size;
  }

  primaryNames(): readonly string[] {
    return (this.#primaryNames ??= this.names().filter((name) => this.get(name).options.primary));
  }

  find(name: string): BeanDefinition | undefined {
    return this.#entries.get(name)?.definition;
  }

  get(name: string): BeanDefinition {
    return this.#entry(name).definition;
  }

  /** For code that may change what it gets. */
  getForEditing(name: string): BeanDefinition {
    this.#epoch++;
    this.#primaryNames = null;
    return this.get(name);
  }

  register(name: string, definition: BeanDefinition): void {
    if (definition.options.methodOverrides.length > 0 && definition.factoryMethodName) {
      const cause = new BeanDefinitionValidationException(
        'A factory method makes the object, so the container cannot override its methods.',
      );
      throw new BeanDefinitionStoreException(`The definition of '${name}' is not valid.`, cause).about(
        name,
        definition,
      );
    }
    const { aliases, singletons, types, trace } = this.parts;
    const replaced = this.#entries.get(name);
    const previous = replaced?.definition;
    if ((previous || aliases.has(name)) && !this.allowOverriding) throw overridingRefused(name, definition, previous);
    if (aliases.has(name)) aliases.remove(name);
    this.#entries.set(name, new Entry(definition));
    this.#primaryNames = null;
    if (previous || singletons.has(name)) this.#reset(name, replaced, 'its definition was replaced');
    types.add(name);
    trace.defined(name, definition, previous);
  }

  remove(name: string): void {
    const removed = this.#entry(name);
    this.#entries.delete(name);
    this.#primaryNames = null;
    this.#reset(name, removed, 'its definition was removed');
    this.parts.types.remove(name);
    this.parts.trace.removed(name);
  }

  merged(name: string): MergedDefinition {
    return this.#merged(name, this.#entry(name));
  }

  /** The definition to make a bean from, with any edits since it was merged for a look at its type. */
  forCreation(name: string): MergedDefinition {
    const entry = this.#entry(name);
    if (!entry.isUsed) {
      if (this.#isEditable || entry.mergedIn !== this.#epoch) entry.merged = null;
      entry.isUsed = true;
    }
    return this.#merged(name, entry);
  }

  /** The class of a bean that is not merged yet, if its own definition is enough to tell. It saves merging. */
  evidentClassOf(name: string): Class | null {
    const entry = this.#entry(name);
    return (entry.evident = this.#evidentClassOf(entry));
  }

  #evidentClassOf({ definition, merged }: Entry): Class | null {
    const { parentName, factoryMethodName, options } = definition;
    return merged || parentName !== null || factoryMethodName || options.abstract
      ? null
      : this.evidentClass(definition);
  }

  /** The class that a definition names, if it is there and can be found without evaluating anything. */
  evidentClass(definition: BeanDefinition): Class | null {
    const { beanClass, className } = definition;
    return beanClass ?? (className ? this.parts.loader.find(className) : null);
  }

  creationFailed(name: string): void {
    const entry = this.#entries.get(name);
    if (entry) entry.isUsed = false;
  }

  /** @throws BeanDefinitionStoreException if its parent is missing */
  merge(name: string, definition: BeanDefinition, children: readonly string[] = []): MergedDefinition {
    if (definition.parentName === null) return new MergedDefinition(definition);
    const parentName = this.parts.canonical(definition.parentName);
    try {
      const owner = parentName === name ? this.parts.parent?.ownerOf(parentName) : this.parts.ownerOf(parentName);
      if (!owner && this.parts.texts.isUnknown(parentName))
        return new MergedDefinition(definition, this.#unknownParent());
      if (!owner) throw missingBean(this.parts, parentName);
      if (owner === this.parts && children.includes(parentName)) throw parentRing(name, definition, children);
      const { definitions } = owner;
      const parent = definitions.#merged(parentName, definitions.#entry(parentName), [...children, name]);
      return new MergedDefinition(definition, parent);
    } catch (error) {
      if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
      placedAt(error, definition.sourceOf('parent'));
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
    this.#entries.forEach((entry, name) => {
      if (!entry.isUsed) entry.merged = null;
      if (!entry.evident || entry.evident !== this.#evidentClassOf(entry)) this.parts.types.reconsider(name);
    });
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

  #entry(name: string): Entry {
    const entry = this.#entries.get(name);
    if (!entry) throw missingBean(this.parts, name);
    return entry;
  }

  #merged(name: string, entry: Entry, children?: readonly string[]): MergedDefinition {
    if (!entry.merged) {
      entry.merged = this.merge(name, entry.definition, children);
      entry.mergedIn = this.#epoch;
    }
    return entry.merged;
  }

  #reset(name: string, entry: Entry | undefined, reason: string, done: Set<string> = new Set()): void {
    // Nothing was derived from a definition that was never merged, and that includes any child's.
    const wasMerged = entry?.merged != null;
    if (entry) Object.assign(entry, { merged: null, isUsed: false });
    this.parts.singletons.destroy(name, reason);
    this.parts.processors.definitionReset(name);
    if (!wasMerged) return;
    done.add(name);
    for (const [child, each] of this.#entries) {
      if (each.definition.parentName === name && !done.has(child)) this.#reset(child, each, reason, done);
    }
  }
}

function overridingRefused(name: string, definition: BeanDefinition, previous?: BeanDefinition): Error {
  const place = previous?.source ? ` at ${describePlace(previous.source)}` : '';
  const refusal = new BeanDefinitionOverrideException(
    `The name '${name}' is taken${place}, and bean definition overriding is disabled.`,
  );
  refusal.definitions = [definition, previous];
  return refusal.about(name, definition).diagnosed({
    code: 'bean-overridden',
    subject: name,
    source: definition.source,
    related: [{ message: 'The first definition.', bean: name, source: previous?.source }],
    fix: { title: 'Rename one of them, or allow overriding.' },
  });
}

function parentRing(name: string, definition: BeanDefinition, children: readonly string[]): Error {
  return new BeanDefinitionStoreException(
    `These definitions are each other's parents: ${[...children, name].join(' → ')}.`,
  )
    .about(name, definition)
    .diagnosed({
      code: 'invalid-definition',
      source: definition.sourceOf('parent'),
      fix: { title: 'Remove one of the parent attributes.' },
    });
}
