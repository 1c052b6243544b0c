import type { Class } from '../../lang/index.ts';
import { Creation } from '../creation/creation.ts';
import { instantiate } from '../creation/instantiator.ts';
import { isFactoryBean } from '../creation/products.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { BeanCreationException, UnsatisfiedDependencyException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { byContainer } from '../request.ts';
import { run } from '../steps.ts';

const TYPE_CHECK = byContainer('it has to say what type it makes');

/** Asks a FactoryBean for its product's type: first when it is only constructed, and if it cannot say, when it is ready. */
export function askFactoryBean(parts: FactoryParts, name: string, definition: MergedDefinition): Class | null {
  if (parts.path.find(name) || (definition.factoryBeanName && parts.path.find(definition.factoryBeanName))) {
    const unfinished = parts.path.find(name)?.instance;
    return isFactoryBean(unfinished) ? parts.products.typeOf(unfinished) : null;
  }
  try {
    const bare = parts.creator.halfMade.get(name) ?? construct(parts, name, definition);
    const type = isFactoryBean(bare) ? parts.products.typeOf(bare) : null;
    if (type || !definition.isSingleton()) return type;
    const ready = parts.lookup.get(`&${name}`, TYPE_CHECK);
    return isFactoryBean(ready) ? parts.products.typeOf(ready) : null;
  } catch (error) {
    // Whoever really wants the bean will meet the same failure.
    if (error instanceof BeanCreationException && !(error instanceof UnsatisfiedDependencyException)) return null;
    throw error;
  }
}

function construct(parts: FactoryParts, name: string, definition: MergedDefinition): unknown {
  const creation = new Creation(name, definition, TYPE_CHECK);
  parts.path.enter(creation);
  parts.path.begin(creation);
  try {
    const instance = run(instantiate(parts, creation));
    if (definition.isSingleton()) parts.creator.halfMade.set(name, instance);
    return instance;
  } finally {
    parts.path.leave(creation);
  }
}
