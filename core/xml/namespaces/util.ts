// The util: elements, each a short way to write a factory bean.
import type { BeanDefinition } from '../../beans/index.ts';
import type { ElementHandler, ElementHandlers } from '../reading/handlers.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import { parseList, parseMap, parseProps, parseSet } from '../reading/values.ts';
import type { XmlElement } from '../syntax/element.ts';
import { copyAttributes, copyLocations } from './attributes.ts';

/** Fills the definition in, and gives its name for when it has no id. */
type Fill = (element: XmlElement, definition: BeanDefinition, context: ParserContext) => string | void;

function factoryBeanElement(className: string, fill: Fill): ElementHandler {
  return {
    parse(element, context) {
      const definition = context.define(element, `org.springframework.beans.factory.config.${className}`);
      definition.scope = element.get('scope') || definition.scope;
      const defaultName = fill(element, definition, context.inside(definition));
      if (context.containingBean === null) context.register(element, definition, defaultName || undefined);
      return definition;
    },
  };
}

function collectionElement(
  kind: string,
  parse: (element: XmlElement, context: ParserContext) => unknown,
): ElementHandler {
  const name = kind.toLowerCase();
  return factoryBeanElement(`${kind}FactoryBean`, (element, definition, context) => {
    context.setProperty(definition, `source${kind}`, parse(element, context));
    if (element.get(`${name}-class`))
      context.setProperty(definition, `target${kind}Class`, context.text(element, `${name}-class`));
  });
}

const propertiesElement = factoryBeanElement('PropertiesFactoryBean', (element, definition, context) => {
  copyLocations(element, definition, context);
  context.setProperty(definition, 'properties', parseProps(element, context));
  copyAttributes(element, definition, context, ['ignore-resource-not-found', 'local-override']);
});

const constantElement = factoryBeanElement('FieldRetrievingFactoryBean', (element, definition, context) => {
  copyAttributes(element, definition, context, ['static-field']);
  return element.get('static-field')!;
});

const propertyPathElement = factoryBeanElement('PropertyPathFactoryBean', (element, definition, context) => {
  const path = element.get('path')!;
  const dot = path.indexOf('.');
  if (dot < 0) {
    const fix = { title: 'Write it as bean.property.' };
    throw context.error({ message: `The path "${path}" names no property.`, source: element.sourceOf('path'), fix });
  }
  for (const [property, part] of [
    ['targetBeanName', path.slice(0, dot)],
    ['propertyPath', path.slice(dot + 1)],
  ]) {
    context.setProperty(definition, property, Object.assign(context.text(element, 'path'), { value: part }));
  }
  return path;
});

export const UTIL_ELEMENTS: ElementHandlers = {
  'util:list': collectionElement('List', parseList),
  'util:set': collectionElement('Set', parseSet),
  'util:map': collectionElement('Map', parseMap),
  'util:properties': propertiesElement,
  'util:constant': constantElement,
  'util:property-path': propertyPathElement,
};
