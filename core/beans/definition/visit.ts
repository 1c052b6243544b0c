import type { SourceRange } from '../../lang/index.ts';
import type { BeanDefinition } from './bean-definition.ts';
import { innerDefinition, isInnerBean } from './names.ts';
import {
  ManagedCollection,
  ManagedMap,
  RuntimeBeanNameReference,
  RuntimeBeanReference,
  TypedStringValue,
} from './values.ts';

export type TextRewriter = (text: string, source: SourceRange | undefined) => string | null;

/** Rewrites in place each text that may hold a placeholder, through collections and inner beans. */
export function rewriteTexts(definition: BeanDefinition, rewrite: TextRewriter): void {
  const { parentName, className, factoryBeanName, factoryMethodName, scope } = definition;
  if (parentName) definition.parentName = rewrite(parentName, definition.sourceOf('parent'));
  const newClassName = className && rewrite(className, definition.sourceOf('class'));
  if (newClassName !== className) definition.setBeanClassName(newClassName);
  if (factoryBeanName) definition.factoryBeanName = rewrite(factoryBeanName, definition.sourceOf('factory-bean'));
  if (factoryMethodName)
    definition.factoryMethodName = rewrite(factoryMethodName, definition.sourceOf('factory-method'));
  if (scope) definition.setScope(rewrite(scope, definition.sourceOf('scope')));
  for (const part of [...definition.properties, ...definition.arguments.entries().map(({ holder }) => holder)]) {
    part.value = rewriteValue(part.value, part.source ?? definition.source, rewrite);
  }
}

function rewriteValue(value: unknown, source: SourceRange | undefined, rewrite: TextRewriter): unknown {
  if (typeof value === 'string') return rewrite(value, source);
  if (value instanceof TypedStringValue) {
    if (value.value !== null) value.value = rewrite(value.value, value.source ?? source);
  } else if (value instanceof RuntimeBeanReference || value instanceof RuntimeBeanNameReference) {
    const name = rewrite(value.beanName, value.source ?? source);
    if (name === null) return null;
    value.beanName = name;
  } else if (value instanceof ManagedMap) {
    value.elements = value.elements.map(([key, each]) => [
      rewriteValue(key, source, rewrite),
      rewriteValue(each, source, rewrite),
    ]);
  } else if (value instanceof ManagedCollection) {
    value.elements = value.elements.map((each) => rewriteValue(each, source, rewrite));
  } else if (isInnerBean(value)) {
    rewriteTexts(innerDefinition(value), rewrite);
  }
  return value;
}

/** Calls `visit` for a value or for each leaf of its collections, with the leaf's place: `kit[1]`. */
export function forEachLeaf(value: unknown, path: string, visit: (leaf: unknown, path: string) => void): void {
  if (value instanceof ManagedMap) {
    value.elements.forEach(([key, each], index) => {
      forEachLeaf(key, keyPath(path, index), visit);
      forEachLeaf(each, elementPath(path, index), visit);
    });
  } else if (value instanceof ManagedCollection) {
    value.elements.forEach((each, index) => forEachLeaf(each, elementPath(path, index), visit));
  } else {
    visit(value, path);
  }
}

export function elementPath(path: string, index: number): string {
  return `${path}[${index}]`;
}

export function keyPath(path: string, index: number): string {
  return `${path}[key ${index}]`;
}
