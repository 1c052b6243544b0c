// Bean definitions in a properties file: `user.(class)=demo.User`, `user.name=Ada`, `user.city(ref)=city`.
import { EncodedResource } from '../../../annotations/index.ts';
import { GenericBeanDefinition, RuntimeBeanReference, type BeanDefinitionRegistry } from '../../../beans/index.ts';
import { DefaultResourceLoader, loadProperties, type Resource } from '../../../context/index.ts';
import { declare } from '../../../lang/index.ts';
import { byName, SPRING } from '../members.ts';

const isTrue = (text: string): boolean => text === 'true';

const ATTRIBUTES: ReadonlyMap<string, (definition: GenericBeanDefinition, text: string) => void> = new Map([
  ['(class)', (definition, text) => definition.setBeanClassName(text)],
  ['(parent)', (definition, text) => definition.setParentName(text)],
  ['(scope)', (definition, text) => definition.setScope(text)],
  ['(singleton)', (definition, text) => definition.setScope(text === '' || isTrue(text) ? 'singleton' : 'prototype')],
  ['(abstract)', (definition, text) => definition.setAbstract(isTrue(text))],
  ['(lazy-init)', (definition, text) => definition.setLazyInit(isTrue(text))],
]);

function apply(definition: GenericBeanDefinition, key: string, text: string): void {
  const attribute = ATTRIBUTES.get(key);
  if (attribute) return attribute(definition, text.trim());
  const name = key.replace(/\(ref\)$/, '');
  const value = name === key ? valueOf(text) : new RuntimeBeanReference(text.trim());
  if (name.startsWith('$')) definition.arguments.addIndexedArgumentValue(Number(name.slice(1)), value);
  else definition.properties.add(name, value);
}

/** `*name` is a reference, and `**` is a star. */
function valueOf(text: string): unknown {
  if (!text.startsWith('*')) return text;
  return text.startsWith('**') ? text.slice(1) : new RuntimeBeanReference(text.slice(1));
}

class PropertiesBeanDefinitionReader {
  constructor(private readonly registry: BeanDefinitionRegistry) {}

  getRegistry(): BeanDefinitionRegistry {
    return this.registry;
  }

  getResourceLoader(): DefaultResourceLoader {
    return new DefaultResourceLoader();
  }

  loadBeanDefinitions(...sources: (string | Resource | EncodedResource)[]): number {
    const resources = sources.map((source) => {
      if (typeof source === 'string') return this.getResourceLoader().getResource(source);
      return source instanceof EncodedResource ? source.getResource() : source;
    });
    return resources.reduce((count, resource) => count + this.registerBeanDefinitions(loadProperties(resource)), 0);
  }

  registerBeanDefinitions(settings: Map<string, unknown>): number {
    const definitions = new Map<string, GenericBeanDefinition>();
    for (const [key, value] of settings) {
      // A dot inside the brackets of a map's key does not end the bean's name.
      const [, bean, rest] = /^([^[]*)\.(.*)$/.exec(key) ?? [];
      if (!bean || this.registry.containsBeanDefinition(bean)) continue;
      if (!definitions.has(bean)) definitions.set(bean, new GenericBeanDefinition());
      apply(definitions.get(bean)!, rest, String(value));
    }
    for (const [name, definition] of definitions) this.registry.registerBeanDefinition(name, definition);
    return definitions.size;
  }
}

declare(
  `class ${SPRING}.beans.factory.support.PropertiesBeanDefinitionReader implements BeanDefinitionReader`,
  byName(
    'new(BeanDefinitionRegistry registry)',
    'int loadBeanDefinitions(Resource resource)',
    'int loadBeanDefinitions(EncodedResource resource)',
    'int registerBeanDefinitions(Map<?, ?> map)',
  ),
  { runtime: PropertiesBeanDefinitionReader },
);
