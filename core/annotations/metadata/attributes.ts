import { IllegalArgumentException, type Class, type ClassLike } from '../../lang/index.ts';
import type { Merged } from './merged.ts';

/**
 * The attributes of one annotation, by name.
 * @java org.springframework.core.annotation
 */
export class AnnotationAttributes extends Map<string, unknown> {
  static fromMap(map: Map<string, unknown> | null): AnnotationAttributes {
    return (map && new AnnotationAttributes(map)) as AnnotationAttributes;
  }

  getString(name: string): string {
    return this.#required(name);
  }
  getStringArray(name: string): string[] {
    return this.#list(name);
  }
  getBoolean(name: string): boolean {
    return this.#required(name);
  }
  getNumber(name: string): number {
    return this.#required(name);
  }
  getEnum<E>(name: string): E {
    return this.#required(name);
  }
  getClass(name: string): Class {
    return this.#required(name);
  }
  getClassArray(name: string): Class[] {
    return this.#list(name);
  }
  containsKey(name: string): boolean {
    return this.has(name);
  }

  #list<T>(name: string): T[] {
    return [this.#required<T>(name)].flat() as T[];
  }

  #required<T>(name: string): T {
    if (!this.has(name)) throw new IllegalArgumentException(`The annotation has no attribute ${name}.`);
    return this.get(name) as T;
  }
}

/** Java gives null for an annotation that is absent, and code that is written for it does not expect to be told so. */
export function attributesOf(merged: Merged | undefined): AnnotationAttributes {
  return (merged ? new AnnotationAttributes(Object.entries(merged.attributes)) : null) as AnnotationAttributes;
}

export type AnnotationName = string | ClassLike;
