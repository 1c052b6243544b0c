import { classOf, getClass, isHollowObject } from '../../lang/index.ts';
import type {
  Aware,
  BeanClassLoaderAware,
  BeanFactoryAware,
  BeanNameAware,
  InitializingBean,
} from '../contracts/callbacks.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { mayHaveAnyMethod, missingCallback, runCallback } from './callbacks.ts';
import type { Creation } from './creation.ts';
import { makeInterceptedCalls } from './method-overrides.ts';

/** Runs the callbacks of a bean whose properties are set. The result is what the post-processors make of it. */
export function initializeBean(parts: FactoryParts, creation: Creation): unknown {
  const { name, definition, instance } = creation;
  if (classOf<Aware>().isInstance(instance)) callAwareMethods(parts, name, instance);
  let bean = definition.options.synthetic ? instance : parts.processors.beforeInitialization(instance, name);
  try {
    if (isHollowObject(instance)) replayInitMethods(creation);
    callInitMethods(creation, bean);
  } catch (error) {
    parts.tolerate(
      name,
      creationFailure(creation, 'an init callback failed.', error, definition.sourceOf('init-method')),
    );
  }
  parts.trace.state(name, instance);
  if (!definition.options.synthetic) bean = parts.processors.afterInitialization(bean, name);
  return bean;
}

function callAwareMethods(parts: FactoryParts, name: string, bean: unknown): void {
  const aware = (method: string, call: () => void): void =>
    runCallback(name, bean, { stage: 'aware', style: 'interface', method }, call);
  if (classOf<BeanNameAware>().isInstance(bean)) aware('setBeanName', () => bean.setBeanName(name));
  if (classOf<BeanClassLoaderAware>().isInstance(bean))
    aware('setBeanClassLoader', () => bean.setBeanClassLoader(parts.loader));
  if (classOf<BeanFactoryAware>().isInstance(bean)) aware('setBeanFactory', () => bean.setBeanFactory(parts.factory));
}

/** An init method that does not run still asks for the beans whose `@Bean` methods it calls. */
function replayInitMethods({ definition, instance }: Creation): void {
  const overrides = definition.options.methodOverrides;
  for (const method of overrides.length > 0 ? getClass(instance).allMethods() : []) {
    const name = method.getName();
    if (name === 'afterPropertiesSet' || definition.isExternallyManagedInitMethod(name))
      makeInterceptedCalls(method, instance, overrides);
  }
}

/** A method that is named in two ways runs once. */
function callInitMethods({ name, definition }: Creation, bean: unknown): void {
  const isInitializing = classOf<InitializingBean>().isInstance(bean);
  if (isInitializing && !definition.isExternallyManagedInitMethod('afterPropertiesSet')) {
    runCallback(name, bean, { stage: 'init', style: 'interface', method: 'afterPropertiesSet' }, () =>
      bean.afterPropertiesSet(),
    );
  }
  if (!definition.init) return;
  const type = getClass(bean);
  const source = definition.sourceOf('init-method');
  for (const methodName of definition.init.names) {
    const hasRun =
      (isInitializing && methodName === 'afterPropertiesSet') || definition.isExternallyManagedInitMethod(methodName);
    if (!methodName || hasRun) continue;
    const method = type
      .methodsNamed(methodName)
      .find((each) => each.getParameters().every((parameter) => parameter.isOmissible()));
    if (!method && !definition.init.required) continue;
    if (!method && !mayHaveAnyMethod(type)) throw missingCallback(type, 'init', methodName, source);
    runCallback(
      name,
      bean,
      { stage: 'init', style: 'definition', method: methodName, source: method?.source ?? source },
      () => method?.invoke(bean),
    );
  }
}
