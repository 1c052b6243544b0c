// Properties from YAML files, which is how `@PropertySource` is taught to read them.
import { parsedYaml } from '../../../boot/config/documents.ts';
import type { Resource } from '../../../context/index.ts';
import { Properties } from '../../../jdk/index.ts';
import { ClassLoader, declare, IllegalStateException, notSupported, toClass, type Class } from '../../../lang/index.ts';
import { byName, SPRING } from '../members.ts';

class YamlPropertiesFactoryBean {
  #resources: Resource[] = [];
  #properties?: Properties;

  setResources(...resources: Resource[]): void {
    this.#resources = resources;
  }

  afterPropertiesSet(): void {
    this.#properties = this.#load();
  }

  getObject(): Properties {
    return this.#properties ?? this.#load();
  }

  getObjectType(): Class {
    return toClass(Properties);
  }

  #load(): Properties {
    const properties = new Properties();
    for (const resource of this.#resources) {
      if (!resource.exists()) throw new IllegalStateException(`There is no ${resource.getDescription()}.`);
      const unit = parsedYaml.get(ClassLoader.current)?.find(({ path }) => path === resource.file);
      if (!unit) throw notSupported('YAML that is not in a .yml or .yaml file of the workspace');
      if (unit.failure) throw new IllegalStateException(unit.failure.message).diagnosed(unit.failure);
      for (const { key, value } of unit.documents.flat()) properties.set(key, value);
    }
    return properties;
  }
}

declare(
  `class ${SPRING}.beans.factory.config.YamlPropertiesFactoryBean implements FactoryBean<Properties>, InitializingBean`,
  byName('new()', 'void setResources(Resource... resources)', 'void afterPropertiesSet()', 'Properties getObject()'),
  { runtime: YamlPropertiesFactoryBean },
);
