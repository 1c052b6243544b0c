// What `@Import` may name, besides plain classes.
import type { BeanDefinitionRegistry, Aware } from '../../beans/index.ts';
import type { Class, ClassLike } from '../../lang/index.ts';
import type { BeanNameGenerator } from '../definitions/name-generators.ts';
import { mergedAnnotations, type Merged } from '../metadata/merged.ts';
import type { AnnotationMetadata } from '../metadata/metadata.ts';
import { Import } from './annotations.ts';

/**
 * Chooses the classes to import, by their full names, from the annotations of the class that imports it.
 * @java org.springframework.context.annotation
 */
export interface ImportSelector {
  selectImports(importingClassMetadata: AnnotationMetadata): (string | ClassLike)[];
  /** Gives a test for the names of classes that are not to be imported after all. */
  getExclusionFilter?(): ((className: string) => boolean) | null;
}

/**
 * A selector that is asked after all other configuration has been read.
 * @java org.springframework.context.annotation
 */
export interface DeferredImportSelector extends ImportSelector {}

/**
 * Registers definitions in code, after the `@Bean` methods of the class that imports it.
 * @java org.springframework.context.annotation
 */
export interface ImportBeanDefinitionRegistrar {
  /** @internal In Spring it is an imported configuration class. So it comes before those methods, which may replace its beans. */
  readonly playsConfiguration?: boolean;
  registerBeanDefinitions(
    importingClassMetadata: AnnotationMetadata,
    registry: BeanDefinitionRegistry,
    nameGenerator: BeanNameGenerator,
  ): void;
}

/**
 * Is told the annotations of the class that imported it.
 * @java org.springframework.context.annotation
 */
export interface ImportAware extends Aware {
  setImportMetadata(importMetadata: AnnotationMetadata): void;
}

export interface Imported {
  type: Class;
  /** The `@Import` that led to it. */
  use: Merged;
}

/** What its other annotations import comes before what the class imports itself. */
export function importsOf(type: Class): Imported[] {
  const all = mergedAnnotations(type);
  const isImport = (each: Merged): boolean => each.type.getName() === Import.annotationName;
  function usesUnder(parent: Merged | null): Merged[] {
    const children = all.filter(({ via }) => via === parent);
    return [...children.filter((each) => !isImport(each)).flatMap(usesUnder), ...children.filter(isImport)];
  }
  const imports = new Map<Class, Imported>();
  for (const use of all.some(isImport) ? usesUnder(null) : [])
    for (const each of use.attributes.value as Class[]) if (!imports.has(each)) imports.set(each, { type: each, use });
  return [...imports.values()];
}
