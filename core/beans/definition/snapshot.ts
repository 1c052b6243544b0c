import { getClass, toClass, type SourceRange } from '../../lang/index.ts';
import type { DeclaredReference, DefinitionPart, DefinitionSnapshot, DependencyKind } from '../../trace/index.ts';
import { BeanDefinition } from './bean-definition.ts';
import type { DefinitionAttribute } from './definition-state.ts';
import { innerBeanName, innerDefinition, isInnerBean } from './names.ts';
import {
  ManagedCollection,
  ManagedMap,
  RuntimeBeanNameReference,
  RuntimeBeanReference,
  TypedStringValue,
} from './values.ts';
import { forEachLeaf } from './visit.ts';

const AUTOWIRE_MODES = ['', 'byName', 'byType', 'constructor', 'autodetect'];
const MAX_ELEMENTS = 12;
const MAX_TEXT = 300;

export interface DescribedDefinition {
  snapshot: DefinitionSnapshot;
  innerBeans: [name: string, definition: BeanDefinition][];
}

/** A definition as the trace shows it. */
export function describeDefinition(name: string, definition: BeanDefinition): DescribedDefinition {
  const parts = attributeParts(definition);
  const references = attributeReferences(definition);
  const innerBeans: DescribedDefinition['innerBeans'] = [];

  function addValue(kind: 'property' | 'constructor', label: string, part: Part): void {
    const { value, source, inheritedFrom } = part;
    parts.push({
      kind: kind === 'property' ? kind : 'argument',
      name: label,
      text: textOf(value),
      source,
      inheritedFrom,
    });
    forEachLeaf(value, label, (leaf, path) => {
      if (leaf instanceof RuntimeBeanReference && !leaf.beanType) {
        const inParent = leaf.toParent || undefined;
        references.push({ kind, label, target: leaf.beanName, inParent, source: leaf.source ?? source });
      } else if (isInnerBean(leaf)) {
        const target = innerBeanName(leaf, name, path);
        innerBeans.push([target, innerDefinition(leaf)]);
        references.push({ kind, label, target, inner: true, source: innerDefinition(leaf).source ?? source });
      }
    });
  }

  for (const { holder, label } of definition.arguments.entries()) addValue('constructor', label, holder);
  for (const property of definition.properties.getPropertyValues()) addValue('property', property.name, property);
  const snapshot: DefinitionSnapshot = {
    className: definition.className,
    parent: definition.parentName,
    scope: definition.scope || 'singleton',
    lazyInit: definition.isLazyInit(),
    abstract: definition.abstract,
    origin: definition.origin,
    infrastructure: definition.role === BeanDefinition.ROLE_INFRASTRUCTURE,
    assumed: definition.isAssumed || undefined,
    // A list that was pushed to has spare room, and the trace keeps two for each bean.
    parts: parts.slice(),
    references: references.slice(),
  };
  return { snapshot, innerBeans };
}

interface Part {
  value: unknown;
  source?: SourceRange;
  inheritedFrom?: string;
}

function attributeParts(definition: BeanDefinition): DefinitionPart[] {
  const parts: DefinitionPart[] = [];
  function add(name: string, text: string | boolean | null | undefined, source?: SourceRange): void {
    if (!text) return;
    const attribute = name as DefinitionAttribute;
    const inheritedFrom = definition.inherited?.[attribute];
    parts.push({
      kind: 'attribute',
      name,
      text: String(text),
      source: source ?? definition.sourceOf(attribute),
      inheritedFrom,
    });
  }
  add('class', definition.className);
  add('parent', definition.parentName);
  add('scope', definition.scope !== 'singleton' && definition.scope);
  add('lazy-init', definition.lazyInit);
  add('abstract', definition.abstract);
  add('primary', definition.primary);
  add('fallback', definition.fallback);
  add('autowire', !definition.factoryMethods && AUTOWIRE_MODES[definition.autowireMode]);
  add('autowire-candidate', !definition.autowireCandidate && 'false');
  add('dependency-check', definition.dependencyCheck !== 'none' && definition.dependencyCheck);
  add('depends-on', definition.dependsOn.join(', '));
  add('factory-bean', definition.factoryBeanName);
  add('factory-method', definition.factoryMethodName);
  add('init-method', definition.init?.names.join(', '));
  add('destroy-method', definition.destroy?.names.join(', '));
  for (const { type, attributes } of definition.qualifiers)
    add('qualifier', [...attributes.values()].join(', ') || type);
  for (const override of definition.methodOverrides) {
    if (override.kind === 'lookup')
      add('lookup-method', `${override.method}() → ${override.bean ?? 'by type'}`, override.source);
    else if (override.kind === 'replace')
      add('replaced-method', `${override.method}() → ${override.replacer}`, override.source);
  }
  return parts;
}

function attributeReferences(definition: BeanDefinition): DeclaredReference[] {
  const references: DeclaredReference[] = [];
  function add(kind: DependencyKind, target: string | null, source?: SourceRange, label?: string | null): void {
    if (target) references.push({ kind, target, source, label: label ?? undefined });
  }
  add('parent', definition.parentName, definition.sourceOf('parent'));
  add('factory', definition.factoryBeanName, definition.sourceOf('factory-bean'), definition.factoryMethodName);
  for (const target of definition.dependsOn) add('depends-on', target, definition.sourceOf('depends-on'));
  for (const override of definition.methodOverrides) {
    if (override.kind === 'intercept') continue;
    add('lookup', override.kind === 'lookup' ? override.bean : override.replacer, override.source, override.method);
  }
  return references;
}

function textOf(value: unknown): string {
  if (value instanceof TypedStringValue) return textOf(value.value);
  if (typeof value === 'string') return `"${value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value}"`;
  if (value instanceof RuntimeBeanReference)
    return `→ ${value.beanType ? toClass(value.beanType).getSimpleName() : value.beanName}`;
  if (value instanceof RuntimeBeanNameReference) return `name of ${value.beanName}`;
  if (isInnerBean(value)) return `inner ${innerDefinition(value).className?.replace(/^.*\./, '') ?? 'bean'}`;
  if (value instanceof ManagedMap)
    return `{${listed(value.elements, ([key, each]) => `${textOf(key)}: ${textOf(each)}`)}}`;
  if (value instanceof ManagedCollection) return `[${listed(value.elements, textOf)}]`;
  if (Array.isArray(value)) return `[${listed(value, textOf)}]`;
  if (value == null) return 'null';
  return typeof value === 'object' || typeof value === 'function' ? getClass(value).getSimpleName() : String(value);
}

function listed<T>(elements: T[], show: (element: T) => string): string {
  const shown = elements.slice(0, MAX_ELEMENTS).map((element) => show(element));
  return (elements.length > MAX_ELEMENTS ? [...shown, `${elements.length - MAX_ELEMENTS} more`] : shown).join(', ');
}
