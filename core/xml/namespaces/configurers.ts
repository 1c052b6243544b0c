// context:property-placeholder and context:property-override.
import { BeanDefinition } from '../../beans/index.ts';
import type { ElementHandler, ElementHandlers } from '../reading/handlers.ts';
import type { ParserContext } from '../reading/parser-context.ts';
import type { XmlElement } from '../syntax/element.ts';
import { copyAttributes, copyLocations } from './attributes.ts';

const CONFIG = 'org.springframework.beans.factory.config';

function configurer(element: XmlElement, className: string, lenience: string, context: ParserContext): BeanDefinition {
  const definition = context.define(element, className);
  definition.setOptions({ role: BeanDefinition.ROLE_INFRASTRUCTURE });
  copyLocations(element, definition, context);
  if (element.get('properties-ref'))
    context.setProperty(definition, 'properties', context.reference(element, 'properties-ref'));
  copyAttributes(element, definition, context, [
    'file-encoding',
    'order',
    'ignore-resource-not-found',
    'local-override',
  ]);
  if (element.has('ignore-unresolvable'))
    context.setProperty(definition, lenience, context.text(element, 'ignore-unresolvable'));
  return definition;
}

const propertyPlaceholderElement: ElementHandler = {
  parse(element, context) {
    // Any other mode asks for the older configurer, which knows nothing of the environment.
    const mode = element.get('system-properties-mode') || 'ENVIRONMENT';
    const className =
      mode === 'ENVIRONMENT'
        ? 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer'
        : `${CONFIG}.PropertyPlaceholderConfigurer`;
    const definition = configurer(element, className, 'ignoreUnresolvablePlaceholders', context);
    if (mode !== 'ENVIRONMENT')
      context.setProperty(definition, 'systemPropertiesModeName', `SYSTEM_PROPERTIES_MODE_${mode}`);
    copyAttributes(element, definition, context, ['value-separator', 'trim-values', 'null-value']);
    context.register(element, definition);
  },
};

const propertyOverrideElement: ElementHandler = {
  parse(element, context) {
    context.register(
      element,
      configurer(element, `${CONFIG}.PropertyOverrideConfigurer`, 'ignoreInvalidKeys', context),
    );
  },
};

export const CONFIGURER_ELEMENTS: ElementHandlers = {
  'context:property-placeholder': propertyPlaceholderElement,
  'context:property-override': propertyOverrideElement,
};
