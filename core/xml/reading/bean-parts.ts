// The children of a <bean>.
import { PropertyValue, ValueHolder, type BeanDefinition } from '../../beans/index.ts';
import type { XmlElement } from '../syntax/element.ts';
import type { ParserContext } from './parser-context.ts';
import { valueOf } from './values.ts';

const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';

export function parseBeanPart(element: XmlElement, definition: BeanDefinition, context: ParserContext): void {
  switch (element.name) {
    case 'property':
      return parseProperty(element, definition, context);
    case 'constructor-arg':
      return parseArgument(element, definition, context);
    case 'description':
      return definition.setDescription(element.text);
    case 'meta':
      return definition.setAttribute(element.get('key')!, element.get('value'));
    case 'qualifier':
      return parseQualifier(element, definition);
    case 'lookup-method':
    case 'replaced-method':
      return parseOverride(element, definition, context);
  }
}

export function parseProperty(element: XmlElement, definition: BeanDefinition, context: ParserContext): void {
  const name = element.get('name');
  if (!name) throw context.error({ message: 'This <property> has an empty name.', source: element.source });
  const source = element.sourceOf('name');
  const property = new PropertyValue(name, null).at(source);
  refuseSecond(property, definition, context);
  property.value = valueOf(element, context);
  definition.properties.addPropertyValue(property);
}

export function refuseSecond(
  { name, source }: PropertyValue,
  definition: BeanDefinition,
  context: ParserContext,
): void {
  const first = definition.properties.getPropertyValue(name);
  if (!first) return;
  throw context.error({
    code: 'duplicate-property',
    message: `The property ${name} is set twice.`,
    source,
    related: [{ message: 'It is set here too.', source: first.source }],
    fix: { title: 'Remove one of them.' },
  });
}

function parseArgument(element: XmlElement, definition: BeanDefinition, context: ParserContext): void {
  const holder = new ValueHolder(valueOf(element, context), element.get('type') || null, element.get('name') || null);
  holder.at(element.source);
  const index = element.get('index');
  if (index) addIndexedArgument(index, holder, definition, context);
  else definition.arguments.addGenericArgumentValue(holder);
}

export function addIndexedArgument(
  written: string,
  holder: ValueHolder,
  definition: BeanDefinition,
  context: ParserContext,
): void {
  const { source } = holder;
  if (!/^\+?\d{1,9}$/.test(written)) {
    throw context.error({
      message: `"${written}" is not an index.`,
      source,
      fix: { title: 'Write a whole number, from 0.' },
    });
  }
  if (definition.arguments.hasIndexedArgumentValue(Number(written))) {
    throw context.error({
      message: `Two arguments have the index ${written}.`,
      source,
      fix: { title: 'Give each its own index.' },
    });
  }
  definition.arguments.addIndexedArgumentValue(Number(written), holder);
}

function parseQualifier(element: XmlElement, definition: BeanDefinition): void {
  const type = element.get('type') || QUALIFIER;
  const attributes = new Map<string, unknown>(element.get('value') ? [['value', element.get('value')]] : []);
  for (const attribute of element.children) attributes.set(attribute.get('key')!, attribute.get('value'));
  // A later qualifier of one type takes the place of an earlier one.
  definition.setOptions({
    qualifiers: [...definition.options.qualifiers.filter((each) => each.type !== type), { type, attributes }],
  });
}

function parseOverride(element: XmlElement, definition: BeanDefinition, context: ParserContext): void {
  const common = { method: element.get('name') ?? '', source: element.source };
  const argumentTypes = element.children.map((type) => type.get('match')?.trim() || type.text.trim()).filter(Boolean);
  definition.setOptions({
    methodOverrides: [
      ...definition.options.methodOverrides,
      element.name === 'lookup-method'
        ? { ...common, kind: 'lookup', bean: element.get('bean') || null }
        : { ...common, kind: 'replace', replacer: context.beanName(element, 'replacer'), argumentTypes },
    ],
  });
}
