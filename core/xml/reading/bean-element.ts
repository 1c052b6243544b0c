// A <bean>: its names and its attributes.
import { matchesWildcard } from '../../aop/wildcards.ts';
import {
  BeanDefinitionHolder,
  generateBeanName,
  type BeanDefinition,
  type CallbackMethods,
  type DefinitionAttribute,
  type InnerBean,
} from '../../beans/index.ts';
import { NONE } from '../../lang/lists.ts';
import { BeanDefinitionParsingException } from '../exceptions.ts';
import type { XmlElement } from '../syntax/element.ts';
import { parseBeanPart } from './bean-parts.ts';
import { decorate } from './custom-elements.ts';
import { autowireModeOr, dependencyCheckOr, flagOr } from './defaults.ts';
import type { ParserContext } from './parser-context.ts';
import { parseShortcut, shortcutsOf } from './shortcuts.ts';

const LOCATED_ATTRIBUTES: ReadonlySet<string> = new Set<DefinitionAttribute>([
  'class',
  'parent',
  'scope',
  'lazy-init',
  'autowire',
  'depends-on',
  'init-method',
  'destroy-method',
  'factory-bean',
  'factory-method',
]);

/** A list of names, with commas, semicolons or spaces between them. */
export function namesIn(list: string | null): string[] {
  return list ? list.split(/[,;\s]+/).filter(Boolean) : NONE;
}

/** Its own name first, and then its aliases. */
export function declaredNames(element: XmlElement): string[] {
  const id = element.get('id');
  const others = namesIn(element.get('name'));
  return id?.trim() ? others.toSpliced(0, 0, id) : others;
}

export function parseTopLevelBean(element: XmlElement, context: ParserContext): BeanDefinitionHolder {
  const names = declaredNames(element);
  claimNames(names, element, context);
  const definition = parseDefinition(element, names[0], context);
  const all = names.length > 0 ? names : generatedNames(definition, context);
  return decorated(element, new BeanDefinitionHolder(definition, all[0], all.slice(1)), context);
}

export function parseInnerBean(element: XmlElement, context: ParserContext): InnerBean {
  const [name] = declaredNames(element);
  const definition = parseDefinition(element, name, context);
  // A decorator such as a scoped proxy registers its target, which then needs a name that no other bean has.
  const isDecorated = element.children.some(({ namespace }) => namespace !== 'beans');
  const { file, line, column } = definition.source!;
  const nameForDecorators =
    name ?? (isDecorated ? `${definition.className ?? '(inner bean)'}#${file}:${line}:${column}` : '');
  const holder = decorated(element, new BeanDefinitionHolder(definition, nameForDecorators), context);
  return name === undefined ? holder.definition : holder;
}

function claimNames(names: string[], element: XmlElement, context: ParserContext): void {
  const taken = names.find((name) => context.takenNames.has(name));
  if (taken === undefined) {
    for (const name of names) context.takenNames.set(name, element);
    return;
  }
  const first = context.takenNames.get(taken)!.source;
  throw context.error({
    code: 'duplicate-bean-name',
    message: `The name '${taken}' is taken by the bean on line ${first.line} of the same <beans> element.`,
    subject: taken,
    source: element.sourceOf(element.get('id') === taken ? 'id' : 'name'),
    related: [{ message: 'The first definition.', bean: taken, source: first }],
    fix: { title: 'Rename one of them. Only a bean in another file or another <beans> may override it.' },
  });
}

/** The first unnamed bean of a class also answers to the plain name of the class. */
function generatedNames(definition: BeanDefinition, context: ParserContext): string[] {
  const { className, parentName, factoryBeanName, source } = definition;
  if (!className && !parentName && !factoryBeanName) {
    throw context.error({
      message: 'This bean has no id, class, parent or factory-bean.',
      source,
      fix: { title: 'Give it a class.' },
    });
  }
  const name = generateBeanName(definition, context.registry);
  return className && !context.registry.isBeanNameInUse(className) ? [name, className] : [name];
}

function parseDefinition(element: XmlElement, name: string | undefined, context: ParserContext): BeanDefinition {
  const definition = context.define(element, element.get('class')?.trim() ?? null);
  readAttributes(element, name ?? '', definition, context);
  const inside = context.inside(definition);
  try {
    for (const child of element.children) {
      if (child.namespace === 'beans') context.attempt(() => parseBeanPart(child, definition, inside), child);
    }
  } catch (error) {
    if (!(error instanceof BeanDefinitionParsingException)) throw error;
    // Spring wraps the fault once for each bean that it is in.
    throw context.error(error.diagnosis ?? { message: error.message, source: element.source }, error);
  }
  return definition;
}

function readAttributes(
  element: XmlElement,
  name: string,
  definition: BeanDefinition,
  { defaults }: ParserContext,
): void {
  definition.parentName = element.get('parent');
  definition.scope = element.get('scope') ?? legacyScope(element) ?? definition.scope;
  definition.lazyInit = flagOr(element.get('lazy-init'), defaults.lazyInit);
  const fitsDefault = defaults.autowireCandidates?.some((pattern) => matchesWildcard(pattern, name)) ?? true;
  definition.setOptions({
    abstract: element.isTrue('abstract'),
    primary: element.isTrue('primary'),
    autowireMode: autowireModeOr(element.get('autowire'), defaults.autowireMode),
    dependencyCheck: dependencyCheckOr(element.get('dependency-check'), defaults.dependencyCheck),
    autowireCandidate: flagOr(element.get('autowire-candidate'), fitsDefault),
  });
  if (element.has('depends-on')) definition.setOptions({ dependsOn: namesIn(element.get('depends-on')) });
  definition.init = callback(element.get('init-method'), defaults.initMethod);
  definition.destroy = callback(element.get('destroy-method'), defaults.destroyMethod);
  definition.factoryBeanName = element.get('factory-bean');
  definition.factoryMethodName = element.get('factory-method');
  const sources: BeanDefinition['attributeSources'] = (definition.attributeSources = {});
  for (const attribute of element.attributes) {
    const key = attribute.name === 'singleton' ? 'scope' : attribute.name;
    if (attribute.namespace === null && LOCATED_ATTRIBUTES.has(key))
      sources[key as DefinitionAttribute] = element.valueSource(attribute);
  }
}

function legacyScope(element: XmlElement): string | null {
  if (!element.has('singleton')) return null;
  return element.isTrue('singleton') ? 'singleton' : 'prototype';
}

/** An empty name turns off what the file or the parent would give. */
function callback(own: string | null, byDefault: string | null): CallbackMethods | null {
  const name = own ?? byDefault;
  return name === null ? null : { names: name === '' ? [] : [name], required: own !== null };
}

function decorated(element: XmlElement, holder: BeanDefinitionHolder, context: ParserContext): BeanDefinitionHolder {
  for (const attribute of shortcutsOf(element)) {
    context.attempt(() => parseShortcut(element, attribute, holder.definition, context), element);
  }
  for (const child of element.children) {
    if (child.namespace !== 'beans') holder = context.attempt(() => decorate(child, holder, context), child) ?? holder;
  }
  return holder;
}
