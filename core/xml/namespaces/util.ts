// The util: elements, each a short way to write a factory bean.
import type { BeanDefinition } from '../../beans/index.ts';
import { registerElement } from '../reading/handlers.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import { parseList, parseMap, parseProps, parseSet } from '../reading/values.ts';
import type { XmlElement } from '../syntax/element.ts';
import { copyAttributes, copyLocations } from './attributes.ts';

/** Fills the definition in, and gives its name for when it has no id. */
type Fill = (element: XmlElement, definition: BeanDefinition, context: ParserContext) => string | void;

function registerFactoryBean(name: string, className: string, fill: Fill): void {
  registerElement('util', name, {
    parse(element, context) {
      const definition = context.define(element, `org.springframework.beans.factory.config.${className}`);
      definition.scope = element.get('scope') || definition.scope;
      const defaultName = fill(element, definition, context.inside(definition));
      if (context.containingBean === null) context.register(element, definition, defaultName || undefined);
      return definition;
    },
  });
}

for (const [kind, parse] of [
  ['List', parseList],
  ['Set', parseSet],
  ['Map', parseMap],
] as const) {
  const name = kind.toLowerCase();
  registerFactoryBean(name, `${kind}FactoryBean`, (element, definition, context) => {
    context.setProperty(definition, `source${kind}`, parse(element, context));
    if (element.get(`${name}-class`))
      context.setProperty(definition, `target${kind}Class`, context.text(element, `${name}-class`));
  });
}

registerFactoryBean('properties', 'PropertiesFactoryBean', (element, definition, context) => {
  copyLocations(element, definition, context);
  context.setProperty(definition, 'properties', parseProps(element, context));
  copyAttributes(element, definition, context, ['ignore-resource-not-found', 'local-override']);
});

registerFactoryBean('constant', 'FieldRetrievingFactoryBean', (element, definition, context) => {
  copyAttributes(element, definition, context, ['static-field']);
  return element.get('static-field')!;
});

registerFactoryBean('property-path', 'PropertyPathFactoryBean', (element, definition, context) => {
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
