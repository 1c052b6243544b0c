import { element, flag, ID, naming, oneOf, required, SCOPE, text } from './rules.ts';
import type { AttributeRule, ElementRule, NamespaceRules } from './rules.ts';

const VALUES = ['bean', 'ref', 'idref', 'value', 'null', 'array', 'list', 'set', 'map', 'props'];

/** What may stand wherever a value is wanted. */
export const VALUE_CHILDREN: Pick<ElementRule, 'children' | 'extensible'> = {
  children: ['description', ...VALUES].map((name) => `beans:${name}`),
  extensible: true,
};

function inheritable(help: string): AttributeRule {
  return oneOf(['true', 'false', 'default'], help);
}

function autowire(help: string): AttributeRule {
  return {
    ...oneOf(['no', 'byName', 'byType', 'constructor', 'default'], help),
    removedValues: { autodetect: { version: '3.0', instead: 'Choose constructor or byType.' } },
  };
}

function dependencyCheck(help: string): AttributeRule {
  return {
    ...oneOf(['none', 'simple', 'objects', 'all', 'default'], help),
    removed: { version: '3.0', instead: 'Take what is required as constructor arguments.' },
  };
}

const MERGE = inheritable("Whether these elements are added to those of the parent definition's collection.");
const VALUE = text('Text, converted to the type that is wanted.');
const REF = naming('bean', 'The bean to pass.');
export const VALUE_TYPE: AttributeRule = naming('class', 'The type that text values are converted to.');
export const KEY_TYPE: AttributeRule = naming('class', 'The type that text keys are converted to.');
const LOCAL: AttributeRule = {
  ...naming('bean', 'The id of a bean in this file.'),
  removed: { version: '4.0', instead: 'Write bean in the place of local.' },
};

function collection(help: string): ElementRule {
  return element(help, { attributes: { 'value-type': VALUE_TYPE, merge: MERGE }, ...VALUE_CHILDREN });
}

function pair(help: string): ElementRule {
  return element(help, { attributes: { key: required(text('Its name.')), value: required(text('Its value.')) } });
}

export const BEANS: NamespaceRules = {
  beans: element('A set of bean definitions. A nested one can have its own profile and defaults.', {
    attributes: {
      profile: text('Read this only when one of these profiles is active. ! negates one.'),
      'default-lazy-init': inheritable('The lazy-init of beans that do not say.'),
      'default-merge': inheritable('The merge of collections that do not say.'),
      'default-autowire': autowire('The autowire mode of beans that do not say.'),
      'default-autowire-candidates': text('Only beans whose names match these patterns, such as *Dao, are autowired.'),
      'default-init-method': text('The init method of each bean that has a method of this name.'),
      'default-destroy-method': text('The destroy method of each bean that has a method of this name.'),
      'default-dependency-check': dependencyCheck('The dependency-check of beans that do not say.'),
    },
    children: ['description', 'import', 'alias', 'bean', 'beans'],
    extensible: true,
  }),
  description: element('A note for people and tools.', { holdsText: true }),
  import: element('Reads the definitions of other files at this point.', {
    attributes: { resource: required(naming('resource', 'A path from this file, or a classpath: location.')) },
  }),
  alias: element('Gives a bean one more name.', {
    attributes: { name: required(naming('bean', 'A name that the bean has.')), alias: required(text('The new name.')) },
  }),
  bean: element('The recipe for one object that the container makes and manages.', {
    attributes: {
      id: ID,
      name: text('More names, with commas, semicolons or spaces between them.'),
      class: naming('class', 'The class to make an instance of, or the one that has the static factory method.'),
      parent: naming('bean', 'The definition to inherit settings from.'),
      scope: SCOPE,
      abstract: flag('Whether this is only a template for other definitions.'),
      'lazy-init': inheritable('Whether this singleton waits until something asks for it.'),
      autowire: autowire('How to fill in what the definition leaves out.'),
      'depends-on': naming('beans', 'Beans to make before this one, and to destroy after it.'),
      'autowire-candidate': inheritable('Whether autowiring by type may choose this bean.'),
      primary: flag('Whether this bean wins when several are of the wanted type.'),
      'init-method': naming('method', 'The method to call once the properties are set.'),
      'destroy-method': naming('method', 'The method to call when the container closes. Never called on a prototype.'),
      'factory-method': naming('method', 'The method that makes the object, in the place of a constructor.'),
      'factory-bean': naming('bean', 'The bean that has the factory method.'),
      singleton: {
        ...flag('Whether there is one shared instance.'),
        removed: { version: '4.0', instead: 'Write scope="singleton" or scope="prototype".' },
      },
      'dependency-check': dependencyCheck('Which kinds of property must be set.'),
    },
    children: ['description', 'meta', 'constructor-arg', 'property', 'qualifier', 'lookup-method', 'replaced-method'],
    extensible: true,
  }),
  meta: pair('A fact about the definition, for post-processors to read.'),
  'constructor-arg': element('An argument of the constructor or the factory method.', {
    attributes: {
      index: text('The position of the parameter, from 0.'),
      type: naming('class', 'The exact type of the parameter.'),
      name: text('The name of the parameter.'),
      ref: REF,
      value: VALUE,
    },
    ...VALUE_CHILDREN,
  }),
  property: element('A value to pass to a setter once the object is constructed.', {
    attributes: {
      name: required(naming('property', 'The property: fullName is setFullName.')),
      ref: REF,
      value: VALUE,
    },
    children: ['meta', ...VALUE_CHILDREN.children],
    extensible: true,
  }),
  qualifier: element('A label that an injection point can ask for.', {
    attributes: {
      type: naming('class', 'The qualifier annotation. The default is @Qualifier.'),
      value: text('Its value.'),
    },
    children: ['attribute'],
  }),
  attribute: pair('An attribute of the qualifier annotation.'),
  'lookup-method': element('Overrides a method so that each call asks the container for a bean.', {
    attributes: { name: naming('method', 'The method to override.'), bean: naming('bean', 'The bean to return.') },
  }),
  'replaced-method': element('Hands each call of a method to a MethodReplacer.', {
    attributes: { name: naming('method', 'The method to replace.'), replacer: naming('bean', 'The MethodReplacer.') },
    children: ['arg-type'],
  }),
  'arg-type': element('The type of one parameter, to tell overloads apart.', {
    attributes: { match: text("Any part of the type's name.") },
    holdsText: true,
  }),
  ref: element('Another bean.', {
    attributes: { bean: REF, parent: naming('bean', 'A bean of the parent context.'), local: LOCAL },
  }),
  idref: element('The name of a bean as text, checked to exist.', {
    attributes: { bean: naming('bean', 'The name to pass.'), local: LOCAL },
  }),
  value: element(VALUE.help, { attributes: { type: naming('class', 'The type to convert it to.') }, holdsText: true }),
  null: element('Null, which is not the same as empty text.'),
  array: collection('An array.'),
  list: collection('A list, which also serves for an array.'),
  set: collection('A set: in order, with no duplicates.'),
  map: element('A map of entries.', {
    attributes: { 'key-type': KEY_TYPE, 'value-type': VALUE_TYPE, merge: MERGE },
    children: ['description', 'entry'],
  }),
  entry: element('One key and its value.', {
    attributes: {
      key: text('The key, as text.'),
      'key-ref': naming('bean', 'The bean that is the key.'),
      value: VALUE,
      'value-ref': naming('bean', 'The bean that is the value.'),
      'value-type': VALUE_TYPE,
    },
    children: ['key', ...VALUE_CHILDREN.children],
    extensible: true,
  }),
  key: element('A key that is more than text.', VALUE_CHILDREN),
  props: element('A Properties object: text keys with text values.', {
    attributes: { 'value-type': VALUE_TYPE, merge: MERGE },
    children: ['description', 'prop'],
  }),
  prop: element('One key, with its value as the content.', {
    attributes: { key: required(text('The key.')) },
    holdsText: true,
  }),
};
