import { ManagedList, TypedStringValue, type BeanDefinition } from '../../beans/index.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import { propertyNameOf } from '../reading/shortcuts.ts';
import type { XmlElement } from '../syntax/element.ts';

/** Each of these attributes that the element has sets the property of the same name. */
export function copyAttributes(
  element: XmlElement,
  definition: BeanDefinition,
  context: ParserContext,
  names: string[],
): void {
  for (const name of names) {
    if (element.has(name)) context.setProperty(definition, propertyNameOf(name), context.text(element, name));
  }
}

/** The environment fills in placeholders first, so one of them may stand for several files. */
export function copyLocations(element: XmlElement, definition: BeanDefinition, context: ParserContext): void {
  const written = element.get('location');
  if (!written) return;
  const source = element.sourceOf('location');
  const locations = context.environment.resolvePlaceholders(written).split(',');
  const values = locations.map((location) => new TypedStringValue(location.trim()).at(source));
  context.setProperty(definition, 'locations', new ManagedList(values).at(source));
}
