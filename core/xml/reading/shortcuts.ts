// The p: and c: attributes of a <bean>.
import {
  PropertyValue,
  RuntimeBeanReference,
  TypedStringValue,
  ValueHolder,
  type BeanDefinition,
} from '../../beans/index.ts';
import { NONE } from '../../lang/lists.ts';
import type { XmlAttribute, XmlElement } from '../syntax/element.ts';
import { addIndexedArgument, refuseSecond } from './bean-parts.ts';
import type { ParserContext } from './parser-context.ts';

/** `model-name` is `modelName`. */
export function propertyNameOf(attribute: string): string {
  return attribute.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** In the order of their names, because that is how Java's DOM hands attributes to Spring. */
export function shortcutsOf(element: XmlElement): XmlAttribute[] {
  if (!element.attributes.some(isShortcut)) return NONE;
  return element.attributes.filter(isShortcut).sort((a, b) => (a.written < b.written ? -1 : 1));
}

function isShortcut({ namespace }: XmlAttribute): boolean {
  return namespace === 'p' || namespace === 'c';
}

export function parseShortcut(
  element: XmlElement,
  attribute: XmlAttribute,
  definition: BeanDefinition,
  context: ParserContext,
): void {
  const written = attribute.name.replace(/-ref$/, '');
  const isReference = written !== attribute.name;
  if (isReference && attribute.value.trim() === '') {
    throw context.error({ message: `${attribute.written} names no bean.`, source: element.wholeSource(attribute) });
  }
  const value = isReference ? new RuntimeBeanReference(attribute.value) : new TypedStringValue(attribute.value);
  value.at(element.valueSource(attribute));
  if (attribute.namespace === 'p') {
    const property = new PropertyValue(propertyNameOf(written), value).at(
      element.nameSource(attribute, written.length),
    );
    refuseSecond(property, definition, context);
    definition.properties.addPropertyValue(property);
  } else {
    addArgument(written, new ValueHolder(value).at(element.wholeSource(attribute)), definition, context);
  }
}

function addArgument(written: string, holder: ValueHolder, definition: BeanDefinition, context: ParserContext): void {
  if (/^_./.test(written)) return addIndexedArgument(written.slice(1), holder, definition, context);
  if (written !== '_') holder.name = propertyNameOf(written);
  if (holder.name !== null && definition.arguments.entries().some((other) => other.holder.name === holder.name)) {
    throw context.error({
      message: `The argument ${holder.name} is given twice.`,
      source: holder.source,
      fix: { title: 'Remove one of them.' },
    });
  }
  definition.arguments.addGenericArgumentValue(holder);
}
