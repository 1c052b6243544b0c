import {
  getClass,
  ClassLoader,
  IllegalArgumentException,
  isHollowObject,
  LIST,
  MAP,
  SET,
  toClass,
  unknownObject,
  type Class,
  type ClassLike,
} from '../../lang/index.ts';
import { AbstractFactoryBean } from './abstract-factory-bean.ts';
import { required } from './required.ts';

interface CollectionKind<C> {
  javaName: string;
  /** The property that holds the source. */
  property: string;
  runtime: new () => C;
}

/** Copies a source into a new collection, which may be of a class that the definition names. */
abstract class CollectionFactoryBean<C extends Iterable<unknown>> extends AbstractFactoryBean<C> {
  /** @internal */
  protected source: C | null = null;
  #targetClass: Class | null = null;
  /** Handed to a cycle while it is still empty. */
  #early?: C;

  /** @internal */
  protected abstract readonly kind: CollectionKind<C>;

  /** @internal */
  protected abstract fill(target: C, source: C): void;

  getObjectType(): Class {
    return ClassLoader.builtIn.resolve(this.kind.javaName);
  }

  /** @internal */
  protected setTargetClass(type: ClassLike): void {
    const target = toClass(type);
    if (!this.getObjectType().isAssignableFrom(target) && !target.hasUnknownSupertypes()) {
      throw new IllegalArgumentException(`${target.getName()} is not a ${this.kind.javaName}.`);
    }
    this.#targetClass = target;
  }

  protected createInstance(): C {
    const source = required(this.source, this.kind.property);
    if (isHollowObject(source)) return unknownObject() as C;
    const target = this.#early ?? this.#empty();
    this.fill(target, source);
    return target;
  }

  /** @internal */
  protected override earlyInstance(): C {
    return (this.#early = this.#empty());
  }

  /** A class whose code does not run here is played by the plain collection. */
  #empty(): C {
    const constructor = this.#targetClass?.getDeclaredConstructors().find((each) => each.getParameterCount() === 0);
    const made = this.#targetClass?.isHollow() ? null : constructor?.newInstance();
    return made instanceof this.kind.runtime ? made : new this.kind.runtime();
  }
}

/**
 * Makes a list that is a bean of its own. `<util:list>` is one.
 * @java org.springframework.beans.factory.config
 */
export class ListFactoryBean extends CollectionFactoryBean<unknown[]> {
  /** @internal */
  protected readonly kind: CollectionKind<unknown[]> = { javaName: LIST, property: 'sourceList', runtime: Array };

  /** It is a List and no array, so one text is one element. */
  setSourceList(list: Iterable<unknown>): void {
    this.source = isHollowObject(list) ? (list as unknown[]) : [...list];
  }
  setTargetListClass(type: ClassLike): void {
    this.setTargetClass(type);
  }

  /** @internal */
  protected fill(target: unknown[], source: unknown[]): void {
    for (const element of source) target.push(element);
  }
}

/**
 * Makes a set that is a bean of its own. `<util:set>` is one.
 * @java org.springframework.beans.factory.config
 */
export class SetFactoryBean extends CollectionFactoryBean<Set<unknown>> {
  /** @internal */
  protected readonly kind: CollectionKind<Set<unknown>> = { javaName: SET, property: 'sourceSet', runtime: Set };

  setSourceSet(set: Set<unknown>): void {
    this.source = set;
  }
  setTargetSetClass(type: ClassLike): void {
    this.setTargetClass(type);
  }

  /** @internal */
  protected fill(target: Set<unknown>, source: Set<unknown>): void {
    for (const element of source) target.add(element);
  }
}

/**
 * Makes a map that is a bean of its own. `<util:map>` is one.
 * @java org.springframework.beans.factory.config
 */
export class MapFactoryBean extends CollectionFactoryBean<Map<unknown, unknown>> {
  /** @internal */
  protected readonly kind: CollectionKind<Map<unknown, unknown>> = {
    javaName: MAP,
    property: 'sourceMap',
    runtime: Map,
  };

  setSourceMap(map: Map<unknown, unknown>): void {
    this.source = map;
  }
  setTargetMapClass(type: ClassLike): void {
    this.setTargetClass(type);
  }

  /** @internal */
  protected fill(target: Map<unknown, unknown>, source: Map<unknown, unknown>): void {
    // `putAll` sizes an empty HashMap to fit, and its order depends on that.
    const putAll = target.constructor === Map ? undefined : getClass(target).methodsNamed('putAll')[0];
    if (putAll?.isBySignature) putAll.invoke(target, source);
    else for (const [key, value] of source) target.set(key, value);
  }
}
