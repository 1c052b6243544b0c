// In a full `@Configuration` class, calling a `@Bean` method asks the container for that bean.
import {
  BY_CODE,
  Injection,
  mayBeOfType,
  type BeanDefinition,
  type DefaultListableBeanFactory,
  type InterceptedCall,
} from '../../beans/index.ts';
import { getClass, IllegalStateException, type Class, type Method } from '../../lang/index.ts';
import { findInHierarchy } from '../metadata/merged.ts';
import { Bean } from './annotations.ts';
import { registeredNames } from './bean-methods.ts';

export function interceptBeanMethods(
  factory: DefaultListableBeanFactory,
  definition: BeanDefinition,
  type: Class,
): void {
  const overrides = new Map(definition.options.methodOverrides.map((override) => [override.method, override]));
  for (const method of type.allMethods()) {
    const names = method.isStatic() ? undefined : findInHierarchy(method, Bean)?.attributes.name;
    if (!names || overrides.has(method.getName())) continue;
    const intercept = (call: InterceptedCall): unknown =>
      answer(factory, registeredNames.get(method) ?? names[0] ?? method.getName(), method, call);
    overrides.set(method.getName(), { kind: 'intercept', method: method.getName(), intercept });
  }
  definition.setOptions({ methodOverrides: [...overrides.values()] });
}

function answer(factory: DefaultListableBeanFactory, beanName: string, method: Method, call: InterceptedCall): unknown {
  const invoked = factory.spi.currentlyInvokedFactoryMethod;
  if (invoked?.getName() === method.getName() && invoked.getDeclaringClass().isInstance(call.target))
    return call.proceed();
  const isScopedProxy = factory.spi.findDefinition(beanName)?.options.decorated;
  if (isScopedProxy || !factory.containsBean(`&${beanName}`)) return fetch(factory, beanName, method, call);
  // The method is declared to give the FactoryBean, but what is then asked of that is the container's bean.
  return new Proxy(fetch(factory, `&${beanName}`, method, call) as object, {
    get(factoryBean, key): unknown {
      if (key === 'getObject') return () => factory.spi.getBean(beanName, BY_CODE);
      const member: unknown = Reflect.get(factoryBean, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(factoryBean) : member;
    },
  });
}

function fetch(
  factory: DefaultListableBeanFactory,
  name: string,
  method: Method,
  { args, source }: InterceptedCall,
): unknown {
  const maker = factory.spi.currentlyInvokedFactoryMethod;
  const caller = maker && factory.spi.inCreation();
  const written = source ?? maker?.descriptor.selfCalls?.find((each) => each.method === method.getName())?.source;
  const injection =
    caller && new Injection(caller.name, 'constructor', `${method.getName()}()`, written ?? maker.source);
  // Null is how a caller leaves the parameters of a singleton's method to the container.
  const passesArgs =
    args.length > 0 && !(args.some((each) => each == null) && factory.spi.findMergedDefinition(name)?.isSingleton());
  const bean = factory.spi.getBeanForMethodCall(name, injection ?? BY_CODE, passesArgs ? args : null);
  const declared = method.getReturnType();
  if (bean !== null && !declared.isInstance(bean) && !mayBeOfType(bean, declared))
    throw wrongType(factory, name, method, bean);
  if (injection) {
    factory.registerDependentBean(name, injection.bean);
    factory.spi.traceInjection(injection, name, bean);
  }
  return bean;
}

function wrongType(factory: DefaultListableBeanFactory, name: string, method: Method, bean: unknown): Error {
  const [declared, actual] = [method.getReturnType().getSimpleName(), getClass(bean).getSimpleName()];
  return new IllegalStateException(
    `${method.getName()}() is declared to return a ${declared}, but the bean '${name}' that the call stands for is a ${actual}.`,
  ).diagnosed({
    code: 'type-mismatch',
    subject: name,
    source: method.source,
    related: [
      { message: `The definition of ${name}.`, bean: name, source: factory.spi.findMergedDefinition(name)?.source },
    ],
    fix: { title: 'If another definition overrides it, rename one. If it is a proxy, declare its interface.' },
  });
}
