import {
  classOf,
  getClass,
  hollowInstance,
  isHollowObject,
  OBJECT,
  toClass,
  type Class,
  type Type,
} from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import { type FactoryBean, type SmartFactoryBean } from '../contracts/callbacks.ts';
import { mayBeOfType } from '../conversion/kinds.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { isFactoryName } from '../definition/names.ts';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanIsNotAFactoryException,
  FactoryBeanNotInitializedException,
} from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';

export function isFactoryBean(bean: unknown): bean is FactoryBean {
  return typeof bean === 'object' && classOf<FactoryBean>().isInstance(bean);
}

/** The `T` of `FactoryBean<T>`, if the declaration says. */
export function declaredProductType(factory: Type): Type | null {
  const product = factory.as(classOf<FactoryBean>())?.arg(0);
  return product && product.raw.getName() !== OBJECT ? product : null;
}

/** What FactoryBeans make. */
export class Products {
  readonly #shared = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  /** The product of a FactoryBean, unless the name starts with `&`. Any other bean stands for itself. */
  objectFor(bean: unknown, requested: string, name: string): unknown {
    if (isFactoryName(requested)) {
      if (bean === null || isFactoryBean(bean) || mayBeOfType(bean, classOf<FactoryBean>())) return bean;
      throw new BeanIsNotAFactoryException(name, classOf<FactoryBean>(), getClass(bean)).diagnosed({
        code: 'type-mismatch',
        message: `&${name} asks for a FactoryBean itself, but '${name}' is not a FactoryBean.`,
        fix: { title: 'Remove the &.' },
      });
    }
    if (!isFactoryBean(bean)) return bean;
    if (this.#shared.has(name)) return this.#shared.get(name);
    const { definitions, singletons, path } = this.parts;
    const definition = definitions.has(name) ? definitions.merged(name) : undefined;
    // What a factory makes before it is ready, in a cycle, is not kept.
    const isReady = path.find(name) === undefined;
    const product = this.#make(bean, name, definition, isReady);
    // A SmartFactoryBean may make objects of several types, so it has to keep them itself.
    const isSmart = classOf<SmartFactoryBean>().isInstance(bean) && !isHollowObject(bean);
    if (!singletons.has(name) || !this.isShared(bean) || isSmart) return product;
    if (!this.#shared.has(name)) this.#shared.set(name, product);
    return this.#shared.get(name);
  }

  /** What `objectFor` would give without making anything, or undefined. */
  existingFor(bean: unknown, requested: string, name: string): unknown {
    return isFactoryName(requested) || !isFactoryBean(bean) ? bean : this.#shared.get(name);
  }

  objectOfInner(bean: unknown, name: string, definition: MergedDefinition): unknown {
    return isFactoryBean(bean) ? this.#make(bean, name, definition, true) : bean;
  }

  isShared(factory: FactoryBean): boolean {
    return isHollowObject(factory) || (factory.isSingleton?.() ?? true);
  }

  typeOf(factory: FactoryBean): Class | null {
    if (isHollowObject(factory)) return declaredProductType(getClass(factory).type)?.raw ?? null;
    try {
      const type = factory.getObjectType();
      return type ? toClass(type) : null;
    } catch {
      // A factory that is not configured yet may be unable to say.
      return null;
    }
  }

  forget(name: string): void {
    this.#shared.delete(name);
  }

  clear(): void {
    this.#shared.clear();
  }

  #make(factory: FactoryBean, name: string, definition: MergedDefinition | undefined, isReady: boolean): unknown {
    const { trace, processors } = this.parts;
    const source = getClass(factory).methodsNamed('getObject')[0]?.source ?? definition?.source;
    const signature = `${getClass(factory).getSimpleName()}.getObject()`;
    const span = tracer?.begin({
      type: 'construct',
      context: trace.context,
      bean: name,
      how: 'factory-bean',
      signature,
      source,
    });
    try {
      const made = isHollowObject(factory)
        ? hollowInstance(this.typeOf(factory) ?? toClass(Object))
        : (factory.getObject() ?? null);
      if (made === null && !isReady)
        throw new FactoryBeanNotInitializedException('The FactoryBean returned null while it was still being created.');
      trace.instantiated(name, made, 'factory-bean', source);
      const isRaw = made === null || definition?.options.synthetic;
      const product = isRaw ? made : processors.afterInitialization(made, name);
      tracer?.end(span, tracer.value(product, 0), tracer.instance(product));
      return product;
    } catch (error) {
      tracer?.fail(span, error);
      if (!(error instanceof FactoryBeanNotInitializedException))
        throw new BeanCreationException(name, `${signature} failed.`, error, definition);
      throw new BeanCurrentlyInCreationException(
        name,
        `its FactoryBean is not ready. ${error.message}`,
        undefined,
        definition,
      );
    }
  }
}
