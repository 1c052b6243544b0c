// From a `@Bean` method to its definition, and who wins when its name is taken.
import {
  AutowireCapableBeanFactory,
  BeanDefinition,
  BeanDefinitionOverrideException,
  BeanDefinitionStoreException,
} from '../../beans/index.ts';
import { describePlace, type Method } from '../../lang/index.ts';
import { withdrawImplied } from '../../xml/stand-ins/implied.ts';
import {
  AnnotatedBeanDefinition,
  applyCommonAnnotations,
  applyScope,
  locate,
  registerScoped,
  ScannedGenericBeanDefinition,
  undecorated,
} from '../definitions/annotated-definition.ts';
import { Scope, ScopedProxyMode } from '../definitions/annotations.ts';
import { ConfigurationPhase, isAssumed, noteAssumedConditions, objection } from '../definitions/conditions.ts';
import type { BeanNameGenerator } from '../definitions/name-generators.ts';
import type { Surroundings } from '../definitions/surroundings.ts';
import { findInHierarchy, findMerged } from '../metadata/merged.ts';
import { MethodMetadata } from '../metadata/metadata.ts';
import { Bean } from './annotations.ts';
import { beanNamesOf } from './candidates.ts';
import type { ConfigurationClass } from './configuration-class.ts';

/** @java org.springframework.context.annotation */
export class ConfigurationClassBeanDefinition extends AnnotatedBeanDefinition {
  /** @internal */
  declare annotated: Method;

  override getFactoryMethodMetadata(): MethodMetadata {
    return new MethodMetadata(this.annotated);
  }
}

/** A `ConfigurationBeanNameGenerator`, which only Java has, names the beans of methods too. */
type MethodNames = BeanNameGenerator & { deriveBeanName?(method: MethodMetadata, statedName: string | null): string };

/** The name that each method's bean was last given. */
export const registeredNames = new WeakMap<Method, string>();

export function registerBeanMethods(around: Surroundings, config: ConfigurationClass, names: MethodNames): void {
  // Overloads make one bean, so a condition that one of them fails counts for those after it.
  const skipped = new Set<string>();
  for (const method of config.beanMethods) {
    const [usual, ...aliases] = beanNamesOf(method);
    const name =
      names.deriveBeanName?.(new MethodMetadata(method), findMerged(method, Bean)!.attributes.name[0] ?? null) ?? usual;
    registeredNames.set(method, name);
    const leftOut = objection(around, method, ConfigurationPhase.REGISTER_BEAN);
    if (leftOut) {
      around.leaveOut(name, method.getReturnType().getName(), leftOut);
      skipped.add(method.getName());
    }
    if (skipped.has(method.getName())) continue;
    try {
      const definition = define(config, method);
      const proxyMode = findMerged(method, Scope) ? applyScope(definition) : ScopedProxyMode.NO;
      withdrawImplied(name, around.registry);
      if (!givesWay(around, config, name, definition)) {
        noteAssumedConditions(around, method);
        registerScoped(name, definition, proxyMode, around.registry);
      }
      for (const alias of aliases) around.registry.registerAlias(name, alias);
    } catch (error) {
      around.factory.spi.tolerate(name, error);
    }
  }
}

function define(config: ConfigurationClass, method: Method): ConfigurationClassBeanDefinition {
  const { attributes, source } = findMerged(method, Bean)!;
  const definition = new ConfigurationClassBeanDefinition(config.type);
  if (method.isStatic()) definition.setBeanClass(config.type);
  else definition.factoryBeanName = config.beanName;
  definition.factoryMethodName = method.getName();
  definition.annotated = method;
  definition.origin = '@Bean';
  definition.source = method.source;
  definition.setOptions({
    factoryMethods: overloadsOf(config, method),
    isAssumed: isAssumed(method) || config.isAssumed,
    lenient: false,
    autowireMode: AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR,
    autowireCandidate: attributes.autowireCandidate,
    defaultCandidate: attributes.defaultCandidate,
  });
  definition.setInitMethodName(attributes.initMethod || null);
  definition.setDestroyMethodName(attributes.destroyMethod);
  locate(definition, 'init-method', source);
  locate(definition, 'destroy-method', source);
  applyCommonAnnotations(definition, method);
  return definition;
}

/** The methods that may make the bean. An override does not have to repeat `@Bean`. */
function overloadsOf({ type }: ConfigurationClass, method: Method): Method[] {
  const [name] = beanNamesOf(method);
  const overloads = type.methodsNamed(method.getName()).filter((each) => {
    const names = findInHierarchy(each, Bean)?.attributes.name;
    return names && each.isStatic() === method.isStatic() && (names[0] ?? each.getName()) === name;
  });
  return overloads.length > 0 ? overloads : [method];
}

/** A `@Bean` method replaces a scanned component, Spring's own beans and other classes' methods, but nothing else. */
function givesWay(
  around: Surroundings,
  config: ConfigurationClass,
  name: string,
  definition: ConfigurationClassBeanDefinition,
): boolean {
  const { factory } = around;
  const found = factory.spi.findDefinition(name);
  if (!found) return false;
  const existing = undecorated(found);
  const method = definition.annotated;
  const isSibling = existing instanceof ConfigurationClassBeanDefinition && existing.declaringClass === config.type;
  if (isSibling && existing.factoryMethodName === method.getName()) return true;
  // Of two that have conditions, only one may be real, so their clash proves nothing.
  const mayClash = !existing.options.isAssumed && !definition.options.isAssumed;
  if (!isSibling && (mayClash || factory.isAllowBeanDefinitionOverriding())) {
    if (existing instanceof ScannedGenericBeanDefinition && existing.declaringClass === method.getReturnType())
      around.registry.removeBeanDefinition(name);
    const isWeaker =
      existing instanceof ConfigurationClassBeanDefinition || existing instanceof ScannedGenericBeanDefinition;
    if (isWeaker || existing.options.role > BeanDefinition.ROLE_APPLICATION) return false;
  }
  const taken = `'${name}' is defined already${existing.source ? ` at ${describePlace(existing.source)}` : ''}`;
  const fail = (Failure: typeof BeanDefinitionStoreException, code: string, why: string): never => {
    throw new Failure(`${taken}, ${why}.`).about(name, method).diagnosed({
      code,
      subject: name,
      source: method.source,
      related: [{ message: 'The first definition.', bean: name, source: existing.source }],
      fix: { title: `Rename ${method.getName()}(), or give it another name in @Bean.` },
    });
  };
  if (mayClash && !factory.isAllowBeanDefinitionOverriding())
    fail(BeanDefinitionOverrideException, 'bean-overridden', 'and bean definition overriding is disabled');
  if (mayClash && isSibling && config.demandsUniqueMethods)
    fail(BeanDefinitionOverrideException, 'bean-name-conflict', 'by another @Bean method of the same class');
  if (name === config.beanName)
    fail(BeanDefinitionStoreException, 'bean-name-conflict', 'as the configuration class itself');
  const reason = `${taken}, and that definition takes precedence over the @Bean method ${method.getName()}().`;
  const why = mayClash ? 'overridden' : 'condition';
  around.leaveOut(name, method.getReturnType().getName(), {
    why,
    reason,
    source: method.source,
    isBuiltIn: method.source ? undefined : true,
  });
  return true;
}
