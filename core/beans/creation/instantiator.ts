import {
  checkArguments,
  ClassConstructor,
  didYouMean,
  getClass,
  hollowInstance,
  IllegalStateException,
  isHollowObject,
  nearestName,
  NoSuchMethodException,
  UNKNOWN_CLASS,
  unknownObject,
  type Class,
  type Executable,
  type Method,
} from '../../lang/index.ts';
import { tracer, type NewEvent } from '../../trace/index.ts';
import { AutowireCapableBeanFactory } from '../contracts/bean-factory.ts';
import { BeanCreationException, BeanDefinitionStoreException, BeanInstantiationException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import { creationFailure } from '../failures.ts';
import { Injection } from '../request.ts';
import type { Steps } from '../steps.ts';
import { resolveArguments } from './arguments.ts';
import type { Creation } from './creation.ts';
import { factoryMethodsOf } from './factory-methods.ts';
import { makeInterceptedCalls, overridingClass } from './method-overrides.ts';
import { chooseOverload, type Choice } from './overloads.ts';
import { noteArguments, readyCall } from './ready-call.ts';

/** Constructs the object: by a supplier, a factory method or a constructor. */
export function* createBeanInstance(parts: FactoryParts, creation: Creation): Steps<unknown> {
  const { name, definition } = creation;
  if (definition.supplier && !creation.args) return supply(parts, creation, definition.supplier);
  if (definition.factoryMethodName) return yield* byFactoryMethod(parts, creation, definition.factoryMethodName);
  const type = parts.definitions.classOf(name, definition);
  if (!type) throw noClass(creation);
  if (type.isStandIn()) return yield* standIn(parts, creation, type, 'constructor', `${type.getSimpleName()}(…)`);

  const marked = parts.processors.candidateConstructors(type, name) ?? definition.options.preferredConstructors;
  const constructors = marked ?? type.getDeclaredConstructors();
  const autowires = marked !== null || autowiresConstructor(definition.options.autowireMode, type);
  const hasArguments = creation.args !== null || definition.hasArguments;
  const ready = creation.args ? null : readyCall(parts, definition, constructors);
  if (ready) noteArguments(parts, creation, ready);
  const choice =
    ready ??
    (autowires || hasArguments
      ? yield* chooseOverload(parts, creation, constructors, autowires, type)
      : withoutArguments(creation, type));
  const actual = definition.options.methodOverrides.length > 0 ? overridingClass(parts, creation, type) : type;
  if (actual.isAbstract()) throw cannotConstruct(creation, type, abstractFault(type));
  return construct(parts, creation, choice, type, actual);
}

/** `actual` is the class itself, or a subclass that overrides some of its methods. */
export function construct(
  parts: FactoryParts,
  creation: Creation,
  choice: Choice,
  type: Class,
  actual: Class = type,
): unknown {
  return invoke(parts, creation, choice, type, (args) =>
    (choice.executable as ClassConstructor).construct(actual, args),
  );
}

export function autowiresConstructor(mode: number, type: Class): boolean {
  if (mode !== AutowireCapableBeanFactory.AUTOWIRE_AUTODETECT)
    return mode === AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR;
  return type.getDeclaredConstructors().every((each) => each.getParameterCount() > 0);
}

function withoutArguments(creation: Creation, type: Class): Choice {
  if (type.isInterface()) throw cannotConstruct(creation, type, abstractFault(type));
  const constructors = type.getDeclaredConstructors();
  const executable =
    constructors.find((each) => each.getParameterCount() === 0) ??
    constructors.find((each) => each.getParameters().every((parameter) => parameter.isOmissible()));
  if (executable) return { executable, args: [] };
  const message = `${type.getSimpleName()} has no constructor without parameters, and the definition gives no arguments.`;
  const fix = `Add <constructor-arg> for ${constructors.map((each) => each.signature()).join(' or ')}, or autowire it.`;
  throw cannotConstruct(creation, type, [message, fix], new NoSuchMethodException(message));
}

function* byFactoryMethod(parts: FactoryParts, creation: Creation, methodName: string): Steps<unknown> {
  const { name, definition } = creation;
  const { factoryBeanName } = definition;
  let factory: unknown = null;
  if (factoryBeanName) {
    if (factoryBeanName === name)
      throw new BeanDefinitionStoreException(`'${name}' is its own factory-bean.`).about(name, definition);
    const injection = new Injection(name, 'factory', methodName, definition.sourceOf('factory-bean'));
    creation.awaitsFactory = true;
    factory = yield* parts.lookup.reference(factoryBeanName, injection);
    creation.awaitsFactory = false;
    injection.deliver(factory);
    // Making the factory may have made this bean, by a call from one of its callbacks.
    if (definition.isSingleton() && parts.singletons.has(name)) return parts.singletons.get(name);
  }
  const owner = factoryBeanName ? getClass(factory) : parts.definitions.classOf(name, definition);
  if (!owner) throw noClass(creation);
  const methods = factoryMethodsOf(creation.definition, owner);
  if (methods.length === 0) {
    if (!owner.hasUnknownMembers()) throw noFactoryMethod(creation, owner, methodName);
    const unknown = parts.loader.resolve(UNKNOWN_CLASS);
    return yield* standIn(parts, creation, unknown, 'factory-method', `${owner.getSimpleName()}.${methodName}(…)`);
  }
  const autowires = definition.options.autowireMode === AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR;
  const choice = yield* chooseOverload(parts, creation, methods, autowires, owner);
  const method = choice.executable as Method;
  // Spring checks this only where it has had arguments or overloads to weigh. Otherwise the bean is null.
  if (method.getReturnType().getName() === 'void' && (methods.length > 1 || method.getParameterCount() > 0))
    throw creationFailure(creation, `its factory method ${method.signature()} returns nothing.`);
  definition.resolvedFactoryMethod = method;
  return invoke(parts, creation, choice, method.getReturnType(), (args) => {
    const outer = parts.invokedFactoryMethod;
    parts.invokedFactoryMethod = method;
    try {
      if (!method.getDeclaringClass().isHollow()) return method.invoke(factory, ...args);
      const overrides = factoryBeanName && parts.lookup.definitionOf(factoryBeanName)?.options.methodOverrides;
      if (overrides) makeInterceptedCalls(method, factory, overrides);
      return hollowInstance(method.likelyResultType(owner));
    } finally {
      parts.invokedFactoryMethod = outer;
    }
  });
}

function invoke(
  parts: FactoryParts,
  creation: Creation,
  choice: Choice,
  type: Class,
  call: (args: unknown[]) => unknown,
): unknown {
  const { executable, args } = choice;
  const span = tracer?.begin(describeCall(parts, creation, choice));
  let instance: unknown;
  try {
    if (creation.args) checkArguments(executable, args, executable.isVarArgs());
    instance = call(executable.isVarArgs() && !creation.args ? executable.spread(args) : args) ?? null;
    tracer?.end(span);
  } catch (error) {
    // The JDK's code needs real values, and what it makes of an unknown one is unknown too.
    if (executable.getDeclaringClass().descriptor.origin === 'built-in' && args.some(isHollowObject)) {
      tracer?.end(span);
      instance = unknownObject();
      parts.trace.instantiated(creation.name, instance, 'assumed', creation.definition.source);
      return instance;
    }
    tracer?.fail(span, error);
    throw callFailure(creation, executable, type, error);
  }
  if (tracer)
    parts.trace.instantiated(creation.name, instance, 'constructed', executable.source ?? creation.definition.source);
  return instance;
}

function callFailure(creation: Creation, executable: Executable, type: Class, error: unknown): Error {
  const message = `${executable.signature()} threw an exception.`;
  // A class is initialised before its constructor is called.
  if (error instanceof Error && error.name === 'ExceptionInInitializerError')
    return creationFailure(creation, 'its class could not be initialized.', error);
  return creationFailure(creation, message, new BeanInstantiationException(type, message, error));
}

function describeCall(parts: FactoryParts, { name, definition }: Creation, { executable, rejected }: Choice): NewEvent {
  const how = executable instanceof ClassConstructor ? 'constructor' : 'factory-method';
  return {
    type: 'construct',
    context: parts.trace.context,
    bean: name,
    how,
    signature: signatureOf(executable),
    rejected,
    source: executable.source ?? definition.source,
  };
}

function signatureOf(executable: Executable): string {
  if (executable instanceof ClassConstructor) return executable.signature();
  return `${executable.getDeclaringClass().getSimpleName()}.${executable.signature()}`;
}

export function supply(parts: FactoryParts, creation: Creation, supplier: () => unknown): unknown {
  const { name, definition } = creation;
  const span = tracer?.begin({
    type: 'construct',
    bean: name,
    how: 'supplier',
    signature: 'supplier',
    source: definition.source,
  });
  try {
    const instance = supplier() ?? null;
    tracer?.end(span);
    parts.trace.instantiated(name, instance, 'constructed', definition.source);
    return instance;
  } catch (error) {
    tracer?.fail(span, error);
    const isOwn = error instanceof BeanCreationException && error.beanName === name;
    throw isOwn ? error : creationFailure(creation, 'its supplier threw an exception.', error);
  }
}

/** A stand-in takes whatever arguments it is given. */
function* standIn(
  parts: FactoryParts,
  creation: Creation,
  type: Class,
  how: 'constructor' | 'factory-method',
  signature: string,
): Steps<unknown> {
  const { name, definition } = creation;
  for (const { injection, value } of yield* resolveArguments(parts, creation)) injection.deliver(value);
  tracer?.end(tracer.begin({ type: 'construct', bean: name, how, signature, source: definition.source }));
  const instance = hollowInstance(type);
  parts.trace.instantiated(name, instance, 'constructed', definition.source);
  return instance;
}

type Fault = [message: string, fix: string];

function abstractFault(type: Class): Fault {
  const kind = type.isInterface() ? 'an interface' : 'abstract';
  return [
    `${type.getSimpleName()} is ${kind}, so it cannot be constructed.`,
    'Name a concrete class, or mark the definition abstract.',
  ];
}

function cannotConstruct(creation: Creation, type: Class, [message, title]: Fault, root?: Error): Error {
  const cause = new BeanInstantiationException(type, message, root).diagnosed({
    code: 'cannot-instantiate',
    variant: root instanceof NoSuchMethodException ? 'needs-arguments' : undefined,
    fix: { title },
  });
  return creationFailure(creation, 'it could not be constructed.', cause, creation.definition.sourceOf('class'));
}

function noClass({ name }: Creation): Error {
  return new IllegalStateException(`'${name}' has no class, and no factory method.`).diagnosed({
    code: 'invalid-definition',
    fix: { title: 'Give it a class, or mark it abstract="true" if it is only a template.' },
  });
}

function noFactoryMethod(creation: Creation, owner: Class, methodName: string): Error {
  const wantsStatic = !creation.definition.factoryBeanName;
  const message = `${owner.getSimpleName()} has no ${wantsStatic ? 'static' : 'instance'} method ${methodName}.`;
  const nearest = nearestName(
    methodName,
    owner.allMethods().map((method) => method.getName()),
  );
  const otherKind = 'It is an instance method: name a factory-bean in place of the class.';
  const isThere = owner.methodsNamed(methodName).length > 0;
  const source = creation.definition.sourceOf('factory-method');
  return creationFailure(creation, message, undefined, source).diagnosed({
    code: 'missing-method',
    message,
    subject: methodName,
    source,
    fix: nearest && !isThere ? didYouMean(nearest) : { title: isThere ? otherKind : 'Add the method.' },
  });
}
