import { getClass, toClass, type SourceRange } from '../../lang/index.ts';
import { appended, NONE } from '../../lang/lists.ts';
import { unqualified } from '../../lang/names.ts';
import type { DeclaredReference, DefinitionPart, DefinitionSnapshot } from '../../trace/index.ts';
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

interface Part {
  value: unknown;
  source?: SourceRange;
  inheritedFrom?: string;
}

/** A definition as the trace shows it. */
export class DescribedDefinition {
  readonly snapshot: DefinitionSnapshot;
  innerBeans: [name: string, definition: BeanDefinition][] = NONE;
  #parts: DefinitionPart[] = NONE;
  #references: DeclaredReference[] = NONE;

  constructor(
    private readonly name: string,
    private readonly definition: BeanDefinition,
  ) {
    this.#addAttributes();
    this.#addAttributeReferences();
    for (const { holder, label } of definition.arguments.entries()) this.#addValue('constructor', label, holder);
    if (definition.hasProperties)
      for (const property of definition.properties) this.#addValue('property', property.name, property);
    this.snapshot = {
      className: definition.className,
      parent: definition.parentName,
      scope: definition.scope || 'singleton',
      lazyInit: definition.isLazyInit(),
      abstract: definition.options.abstract,
      origin: definition.origin,
      infrastructure: definition.options.role === BeanDefinition.ROLE_INFRASTRUCTURE,
      assumed: definition.options.isAssumed || undefined,
      parts: this.#parts === NONE ? [] : this.#parts,
      references: this.#references === NONE ? [] : this.#references,
    };
  }

  #addAttributes(): void {
    const { definition } = this;
    this.#add('class', definition.className);
    this.#add('parent', definition.parentName);
    this.#add('scope', definition.scope !== 'singleton' && definition.scope);
    this.#add('lazy-init', definition.lazyInit);
    this.#add('abstract', definition.options.abstract);
    this.#add('primary', definition.options.primary);
    this.#add('fallback', definition.options.fallback);
    this.#add('autowire', !definition.options.factoryMethods && AUTOWIRE_MODES[definition.options.autowireMode]);
    this.#add('autowire-candidate', !definition.options.autowireCandidate && 'false');
    this.#add('dependency-check', definition.options.dependencyCheck !== 'none' && definition.options.dependencyCheck);
    this.#add('depends-on', definition.options.dependsOn.join(', '));
    this.#add('factory-bean', definition.factoryBeanName);
    this.#add('factory-method', definition.factoryMethodName);
    this.#add('init-method', definition.init?.names.join(', '));
    this.#add('destroy-method', definition.destroy?.names.join(', '));
    for (const { type, attributes } of definition.options.qualifiers)
      this.#add('qualifier', [...attributes.values()].join(', ') || type);
    for (const override of definition.options.methodOverrides) {
      if (override.kind === 'lookup')
        this.#add('lookup-method', `${override.method}() → ${override.bean ?? 'by type'}`, override.source);
      else if (override.kind === 'replace')
        this.#add('replaced-method', `${override.method}() → ${override.replacer}`, override.source);
    }
  }

  #add(name: string, text: string | boolean | null | undefined, place?: SourceRange): void {
    if (!text) return;
    const source = place ?? this.definition.sourceOf(name as DefinitionAttribute);
    const inheritedFrom = this.definition.inherited?.[name as DefinitionAttribute];
    this.#parts = appended(this.#parts, { kind: 'attribute', name, text: String(text), source, inheritedFrom });
  }

  #addAttributeReferences(): void {
    const { definition } = this;
    const { parentName, factoryBeanName, factoryMethodName } = definition;
    if (parentName) this.#refer({ kind: 'parent', target: parentName, source: definition.sourceOf('parent') });
    if (factoryBeanName) {
      const source = definition.sourceOf('factory-bean');
      this.#refer({ kind: 'factory', target: factoryBeanName, source, label: factoryMethodName ?? undefined });
    }
    for (const target of definition.options.dependsOn)
      if (target) this.#refer({ kind: 'depends-on', target, source: definition.sourceOf('depends-on') });
    for (const override of definition.options.methodOverrides) {
      const target = override.kind === 'lookup' ? override.bean : override.kind === 'replace' && override.replacer;
      if (target) this.#refer({ kind: 'lookup', target, source: override.source, label: override.method });
    }
  }

  #addValue(kind: 'property' | 'constructor', label: string, { value, source, inheritedFrom }: Part): void {
    const shownAs = kind === 'property' ? kind : 'argument';
    this.#parts = appended(this.#parts, { kind: shownAs, name: label, text: textOf(value), source, inheritedFrom });
    forEachLeaf(value, label, (leaf, path) => {
      if (leaf instanceof RuntimeBeanReference && !leaf.beanType) {
        const inParent = leaf.toParent || undefined;
        this.#refer({ kind, label, target: leaf.beanName, inParent, source: leaf.source ?? source });
      } else if (isInnerBean(leaf)) {
        const target = innerBeanName(leaf, this.name, path);
        this.innerBeans = appended(this.innerBeans, [target, innerDefinition(leaf)]);
        this.#refer({ kind, label, target, inner: true, source: innerDefinition(leaf).source ?? source });
      }
    });
  }

  #refer(reference: DeclaredReference): void {
    this.#references = appended(this.#references, reference);
  }
}

function textOf(value: unknown): string {
  if (value instanceof TypedStringValue) return textOf(value.value);
  if (typeof value === 'string') return `"${value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value}"`;
  if (value instanceof RuntimeBeanReference)
    return `→ ${value.beanType ? toClass(value.beanType).getSimpleName() : value.beanName}`;
  if (value instanceof RuntimeBeanNameReference) return `name of ${value.beanName}`;
  if (isInnerBean(value)) return `inner ${unqualified(innerDefinition(value).className ?? 'bean')}`;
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
