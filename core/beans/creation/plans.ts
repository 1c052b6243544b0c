import { getClass, isHollowObject, type Class } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';
import type { MergedDefinition } from '../definition/merged-definition.ts';
import { BeansException } from '../exceptions.ts';
import type { FactoryParts } from '../factory-parts.ts';
import type { Request } from '../request.ts';
import { run } from '../steps.ts';
import { Creation, MAX_DEPTH } from './creation.ts';
import { needsInitializing } from './initializer.ts';
import { callFailure, supply } from './instantiator.ts';
import { needsPopulating } from './populator.ts';
import { isBuiltIn } from './post-processors.ts';
import { isFactoryBean } from './products.ts';
import type { ReadyCall } from './ready-call.ts';

interface Plan {
  readonly definition: MergedDefinition;
  /** Null when a supplier makes it. */
  readonly call: ReadyCall | null;
  readonly type: Class;
  /** Whether an instance of that type is ready as soon as it is constructed. */
  readonly endsThere: boolean;
}

/**
 * How each simple prototype was constructed, so that the next instance is not worked out again. The plans are dropped
 * when a singleton, a definition, an alias or a post-processor changes, and are not used while anyone watches.
 */
export class Plans {
  readonly #plans = new Map<string, Plan>();

  constructor(private readonly parts: FactoryParts) {}

  learn(creation: Creation, bean: unknown): void {
    const { parts } = this;
    const { name, definition, ready: call, instance } = creation;
    if (tracer || parts.survey || creation.args || !(call || definition.supplier)) return;
    if (bean === null || bean !== instance || isFactoryBean(bean) || isHollowObject(bean)) return;
    if (definition.dependsOn.length > 0 || definition.methodOverrides.length > 0 || call?.executable.isVarArgs())
      return;
    // The user's post-processors may notice what is skipped.
    if (!parts.processors.all.every(isBuiltIn)) return;
    const endsThere = !needsPopulating(parts, definition) && !needsInitializing(parts, creation);
    this.#plans.set(name, { definition, call, type: getClass(instance), endsThere });
  }

  clear(): void {
    if (this.#plans.size > 0) this.#plans.clear();
  }

  /** A new instance, or undefined when the bean must be made in the usual way, which also reports what is wrong. */
  repeat(name: string, request: Request): unknown {
    const { path, converter, definitions } = this.parts;
    const plan = this.#plans.get(name);
    if (!plan || tracer || converter.isCustomized || path.find(name) || path.depth >= MAX_DEPTH) return undefined;
    const creation = new Creation(name, plan.definition, request);
    path.enter(creation);
    path.begin(creation);
    let bean: unknown;
    try {
      bean = this.#construct(plan, creation);
      if (bean === null || (plan.endsThere && (plan.call || getClass(bean) === plan.type))) return bean;
      bean = run(this.parts.creator.complete(creation, bean));
      this.parts.types.created(name, bean);
    } catch (error) {
      if (error instanceof BeansException) definitions.creationFailed(name);
      throw error;
    } finally {
      path.leave(creation);
    }
    return this.parts.products.objectFor(bean, name, name);
  }

  #construct({ definition, call, type }: Plan, creation: Creation): unknown {
    if (!call) return supply(this.parts, creation, definition.supplier!);
    try {
      return call.executable.construct(definition.beanClass ?? type, call.args) ?? null;
    } catch (error) {
      throw callFailure(creation, call.executable, definition.beanClass ?? type, error);
    }
  }
}
