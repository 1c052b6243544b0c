import { KEY_TYPE, VALUE_CHILDREN, VALUE_TYPE } from './beans.ts';
import { element, flag, ID, naming, required, SCOPE, text } from './rules.ts';
import type { ElementRule, NamespaceRules } from './rules.ts';

const places = ['top', 'value'] as const;

export const PROPERTIES_FILES: ElementRule['attributes'] = {
  location: naming('resource', 'Properties files, with commas between them. A later one wins.'),
  'ignore-resource-not-found': flag('Whether a missing file is passed over.'),
  'local-override': flag('Whether the properties given here win over the others.'),
};

function collection(kind: 'list' | 'set'): ElementRule {
  return element(`A ${kind} that is a bean of its own.`, {
    attributes: {
      id: ID,
      [`${kind}-class`]: naming('class', `The class of the ${kind}.`),
      'value-type': VALUE_TYPE,
      scope: SCOPE,
    },
    ...VALUE_CHILDREN,
    places,
  });
}

export const UTIL: NamespaceRules = {
  constant: element('The value of a static field, as a bean.', {
    attributes: { id: ID, 'static-field': required(text('The class and the field: java.lang.Integer.MAX_VALUE.')) },
    places,
  }),
  'property-path': element("The value of another bean's property, as a bean.", {
    attributes: { id: ID, path: required(text('The bean and its property: order.customer.name.')) },
    places,
  }),
  list: collection('list'),
  set: collection('set'),
  map: element('A map that is a bean of its own.', {
    attributes: {
      id: ID,
      'map-class': naming('class', 'The class of the map.'),
      'key-type': KEY_TYPE,
      'value-type': VALUE_TYPE,
      scope: SCOPE,
    },
    children: ['beans:description', 'beans:entry'],
    places,
  }),
  properties: element('A Properties object, from files or written here, as a bean.', {
    attributes: { id: ID, ...PROPERTIES_FILES, 'value-type': VALUE_TYPE, scope: SCOPE },
    children: ['beans:prop'],
    places,
  }),
};
