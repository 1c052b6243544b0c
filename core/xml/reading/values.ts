// The elements that stand for a value: text, references, inner beans and collections.
import {
  ManagedList,
  ManagedMap,
  ManagedProperties,
  ManagedSet,
  RuntimeBeanNameReference,
  TypedStringValue,
  type ManagedCollection,
} from '../../beans/index.ts';
import type { XmlElement } from '../syntax/element.ts';
import { valuesIn } from '../validation/validate.ts';
import { parseInnerBean } from './bean-element.ts';
import { parseCustomElement } from './custom-elements.ts';
import { flagOr } from './defaults.ts';
import type { ParserContext } from './parser-context.ts';

/** `typeName` is what the collection around it converts text to. */
export function parseValue(element: XmlElement, context: ParserContext, typeName: string | null = null): unknown {
  if (element.namespace !== 'beans') return parseCustomElement(element, context);
  switch (element.name) {
    case 'bean':
      return parseInnerBean(element, context);
    case 'ref':
      return context.reference(element, firstGiven(element, 'bean', 'local', 'parent'));
    case 'idref': {
      const attribute = firstGiven(element, 'bean', 'local');
      return new RuntimeBeanNameReference(context.beanName(element, attribute)).at(element.sourceOf(attribute));
    }
    case 'value':
      return new TypedStringValue(element.text, element.get('type') || typeName).at(element.textSource);
    case 'null':
      return new TypedStringValue(null).at(element.source);
    case 'array':
    case 'list':
      return parseList(element, context);
    case 'set':
      return parseSet(element, context);
    case 'map':
      return parseMap(element, context);
    case 'props':
      return parseProps(element, context);
    default:
      throw context.error({ message: `<${element.tag}> is not a value.`, source: element.tagSource });
  }
}

function firstGiven(element: XmlElement, ...attributes: string[]): string {
  return attributes.find((attribute) => element.get(attribute)) ?? attributes[0];
}

/** The ways in which an element can give one thing: as text, as a reference, or as a child. */
interface Slot {
  what: string;
  text: string;
  reference: string;
}

const VALUE: Slot = { what: 'value', text: 'value', reference: 'ref' };
const ENTRY_KEY: Slot = { what: 'key', text: 'key', reference: 'key-ref' };
const ENTRY_VALUE: Slot = { what: 'value', text: 'value', reference: 'value-ref' };

/** The value of a `<property>` or a `<constructor-arg>`. */
export function valueOf(element: XmlElement, context: ParserContext): unknown {
  return parseSlot(element, VALUE, valuesIn(element)[0], null, context);
}

function parseSlot(
  element: XmlElement,
  slot: Slot,
  child: XmlElement | undefined,
  typeName: string | null,
  context: ParserContext,
): unknown {
  const hasText = element.has(slot.text);
  const ways = Number(hasText) + Number(element.has(slot.reference)) + Number(child !== undefined);
  if (ways !== 1) {
    const name = element.has('name') ? ` name="${element.get('name')}"` : '';
    throw context.error({
      message: `<${element.tag}${name}> has ${ways === 0 ? 'no' : 'more than one'} ${slot.what}.`,
      source: element.source,
      fix: { title: `Give it exactly one of ${slot.text}="…", ${slot.reference}="…" and a child element.` },
    });
  }
  if (child) return parseValue(child, context, typeName);
  return hasText ? context.text(element, slot.text, typeName) : context.reference(element, slot.reference);
}

export function parseList(element: XmlElement, context: ParserContext): ManagedList {
  const list = finish(new ManagedList(elementsOf(element, context)), element, context);
  if (element.name === 'array') list.elementTypeName = element.get('value-type') || null;
  return list;
}

export function parseSet(element: XmlElement, context: ParserContext): ManagedSet {
  return finish(new ManagedSet(elementsOf(element, context)), element, context);
}

function elementsOf(collection: XmlElement, context: ParserContext): unknown[] {
  const typeName = collection.get('value-type') || null;
  return valuesIn(collection).map((child) => parseValue(child, context, typeName));
}

export function parseMap(element: XmlElement, context: ParserContext): ManagedMap {
  const [keyType, valueType] = [element.get('key-type') || null, element.get('value-type') || null];
  const entries = element.childrenNamed('entry').map((entry): [unknown, unknown] => {
    if (entry.has('value-type') && !entry.has('value')) {
      throw context.error({
        message: 'The value-type of an <entry> goes only with its value attribute.',
        source: entry.sourceOf('value-type'),
        fix: { title: 'Remove it, or put it on the map.' },
      });
    }
    const key = entry.children.find((child) => child.is('beans', 'key'));
    return [
      parseSlot(entry, ENTRY_KEY, key && valuesIn(key)[0], keyType, context),
      parseSlot(entry, ENTRY_VALUE, valuesIn(entry)[0], entry.get('value-type') || valueType, context),
    ];
  });
  return finish(new ManagedMap(entries), element, context);
}

export function parseProps(element: XmlElement, context: ParserContext): ManagedProperties {
  const entries = element
    .childrenNamed('prop')
    .map((prop): [unknown, unknown] => [
      context.text(prop, 'key'),
      new TypedStringValue(prop.text.trim()).at(prop.textSource),
    ]);
  return finish(new ManagedProperties(entries), element, context);
}

function finish<C extends ManagedCollection<unknown>>(collection: C, element: XmlElement, context: ParserContext): C {
  collection.mergeEnabled = flagOr(element.get('merge'), context.defaults.merge);
  return collection.at(element.source);
}
