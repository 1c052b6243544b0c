// Registration by code, as Spring 7 has it: `@Import` names a `BeanRegistrar`.
import {
  BeanDefinition,
  generateBeanName,
  ORDER_ATTRIBUTE,
  RootBeanDefinition,
  type BeanFactory,
  type DefaultListableBeanFactory,
  type ObjectProvider,
} from '../beans/index.ts';
import { getClass, toClass, Type, type ClassLike, type int } from '../lang/index.ts';
import type { Environment } from './env/environment.ts';

/**
 * Registers beans in code, when a configuration class imports it or a context is given it.
 * @java org.springframework.beans.factory
 */
export interface BeanRegistrar {
  register(registry: BeanRegistry, environment: Environment): void;
}

/**
 * What a `BeanRegistrar` registers with.
 * @java org.springframework.beans.factory
 */
export interface BeanRegistry {
  register(registrar: BeanRegistrar): void;
  registerAlias(name: string, alias: string): void;
  /** Gives the name that it generated. */
  registerBean<T>(beanClass: ClassLike<T>, customizer?: (spec: BeanSpec<T>) => void): string;
  registerBean<T>(name: string, beanClass: ClassLike<T>, customizer?: (spec: BeanSpec<T>) => void): string;
}

/** Java's `BeanRegistry.SupplierContext`. */
export interface SupplierContext {
  bean<T>(beanClass: ClassLike<T>): T;
  bean<T>(name: string, beanClass: ClassLike<T>): T;
  beanProvider<T>(beanClass: ClassLike<T>): ObjectProvider<T>;
}

/** Java's `BeanRegistry.Spec`. */
export class BeanSpec<T> {
  /** @internal */
  constructor(
    /** @internal */
    readonly definition: BeanDefinition,
    private readonly factory: BeanFactory,
  ) {}

  description(description: string): this {
    return this.#set({ description });
  }
  fallback(): this {
    return this.#set({ fallback: true });
  }
  infrastructure(): this {
    return this.#set({ role: BeanDefinition.ROLE_INFRASTRUCTURE });
  }
  lazyInit(): this {
    this.definition.setLazyInit(true);
    return this;
  }
  notAutowirable(): this {
    return this.#set({ autowireCandidate: false });
  }
  primary(): this {
    return this.#set({ primary: true });
  }
  prototype(): this {
    this.definition.setScope('prototype');
    return this;
  }

  order(order: int): this {
    this.definition.setAttribute(ORDER_ATTRIBUTE, order);
    return this;
  }

  supplier(supplier: (context: SupplierContext) => T): this {
    const { factory } = this;
    const context = { bean: factory.getBean.bind(factory), beanProvider: factory.getBeanProvider.bind(factory) };
    this.definition.setInstanceSupplier(() => supplier(context));
    return this;
  }

  #set(options: Partial<BeanDefinition['options']>): this {
    this.definition.setOptions(options);
    return this;
  }
}

export function registerWith(
  registrar: BeanRegistrar,
  registry: DefaultListableBeanFactory,
  environment: Environment,
): void {
  function registerBean(...args: unknown[]): string {
    const given = typeof args[0] === 'string' ? (args.shift() as string) : null;
    // Java's `ParameterizedTypeReference` comes as a type.
    const [wanted, customizer] = args as [ClassLike | Type, ((spec: BeanSpec<unknown>) => void)?];
    const beanClass = wanted instanceof Type ? wanted.raw : wanted;
    const definition = new RootBeanDefinition(beanClass);
    if (wanted instanceof Type) definition.setOptions({ targetType: wanted });
    const constructors = toClass(beanClass).getDeclaredConstructors();
    if (constructors.every((each) => each.getParameterCount() > 0))
      definition.setOptions({ preferredConstructors: constructors });
    definition.source = getClass(registrar).methodsNamed('register')[0]?.source;
    customizer?.(new BeanSpec(definition, registry));
    const name = given ?? generateBeanName(definition, registry);
    registry.registerBeanDefinition(name, definition);
    return name;
  }
  const beans: BeanRegistry = {
    register: (other) => registerWith(other, registry, environment),
    registerAlias: (name, alias) => registry.registerAlias(name, alias),
    registerBean,
  };
  registrar.register(beans, environment);
}
