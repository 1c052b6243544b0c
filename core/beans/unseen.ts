// A real project has beans and scopes that come from code which is not here. Their absence proves nothing.
import { didYouMean, nearestName, unknownObject, type Class, type Diagnosis, type SourceRange } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import { assumption } from './autowire/assumptions.ts';
import { DependencyDescriptor } from './autowire/dependency-descriptor.ts';
import type { Scope } from './contracts/scope.ts';
import type { Creation } from './creation/creation.ts';
import type { FactoryParts } from './factory-parts.ts';
import { Injection, type Request } from './request.ts';

/** Something that registers beans from classes that are not in the workspace. */
export interface UnseenScan {
  /** As in "it may come from …". */
  description: string;
  source?: SourceRange;
}

/** Why a failure may not be one in the real application. */
export interface Doubt {
  severity: 'info' | 'warning';
  /** A sentence that names what is unseen. */
  because: string;
  /** Where to say it once, if not at each place that has the failure. */
  source?: SourceRange;
}

/** Knows what the unseen code of a project can do, and what it cannot. */
export interface Judge {
  /** Nothing when Spring fails whatever that code does. */
  doubt(failure: Diagnosis, bean: string | undefined, request: Request | undefined): Doubt | undefined;
  /** Told of each point that is given an unknown object. `rejected` are the beans of its type that did not qualify. */
  assumed(point: DependencyDescriptor, bean: string, rejected: string[]): void;
  /** Told of each point whose `candidates` would tie, if all those that are only assumed to exist did. */
  guessed(point: DependencyDescriptor, bean: string, candidates: string[]): void;
}

/** What plug-ins tell a factory, and each other, of the code that does not run here. */
export interface UnseenCode {
  /** With one, a reference to a name that no bean has is no error. */
  scan: UnseenScan | null;
  /** Some of it, such as an import selector, could have registered a bean of any type. */
  mayAddAnyBean: boolean;
  judge: Judge | null;
  /** The bean that a running application is known to have given to a point which nothing here satisfies. */
  supplierOf?: (point: DependencyDescriptor, bean: string) => string | undefined;
  /** From now on, a placeholder that starts so and is left unresolved stands for an unknown value. */
  allowPlaceholders(prefix: string): void;
  maySupply(type: Class): boolean;
}

/** Those of Spring Batch, Web Flow and Spring Cloud. */
const LIBRARY_SCOPES: ReadonlySet<string> = new Set([
  'step',
  'job',
  'flow',
  'conversation',
  'view',
  'flash',
  'refresh',
]);

export class Unseen implements UnseenCode {
  scan: UnseenScan | null = null;
  mayAddAnyBean: boolean = false;
  judge: Judge | null = null;
  supplierOf?: UnseenCode['supplierOf'];
  readonly #beans = new Map<string, object>();
  readonly #scoped = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

  allowPlaceholders(prefix: string): void {
    this.parts.texts.unknownMarks.add(prefix);
  }

  maySupply(type: Class): boolean {
    return this.scan !== null || assumption(this.parts, new DependencyDescriptor(type.type)) !== null;
  }

  /** An unknown object for a name that no bean has, unless the bean is surely missing. */
  bean(name: string, request: Request): object | undefined {
    if (this.parts.texts.isUnknown(name)) return unknownObject();
    if (!this.scan || !(request instanceof Injection)) return undefined;
    if (!this.#beans.has(name)) {
      this.#beans.set(name, unknownObject());
      this.#note(name, this.scan, request);
    }
    return this.#beans.get(name);
  }

  isAssumed(name: string): boolean {
    return this.#beans.has(name) || this.parts.texts.isUnknown(name);
  }

  scope(name: string): Scope | undefined {
    return this.parts.loader.standIns && LIBRARY_SCOPES.has(name) ? this.standInScope() : undefined;
  }

  /** Code that does not run here may register any scope, but hardly one that is a letter away from a known one. */
  noteMisspeltScope({ name, definition }: Creation): void {
    const { scope } = definition;
    const known = ['singleton', 'prototype', ...this.parts.scopes.keys()];
    if (scope === '' || known.includes(scope) || LIBRARY_SCOPES.has(scope)) return;
    const nearest = nearestName(scope, known);
    if (!nearest) return;
    const diagnosis = {
      code: 'unknown-scope',
      message: `'${name}' is in the scope '${scope}', which is not registered.`,
      subject: scope,
      source: definition.sourceOf('scope'),
      fix: didYouMean(nearest),
    };
    tracer?.problem('warning', diagnosis, { context: this.parts.trace.context, bean: name });
  }

  /** It keeps one instance of each bean, and what it offers to expressions is unknown. */
  standInScope(): Scope {
    const scoped = this.#scoped;
    return {
      get: (bean, factory) => scoped.get(bean) ?? scoped.set(bean, factory.getObject()).get(bean),
      remove: (bean) => scoped.delete(bean),
      registerDestructionCallback: () => undefined,
      resolveContextualObject: unknownObject,
    };
  }

  #note(name: string, { description, source }: UnseenScan, request: Injection): void {
    if (!tracer) return;
    const nearest = this.parts.nearestBeanName(name);
    const fix = nearest ? didYouMean(nearest) : { title: 'Open the project with its Java sources to be sure.' };
    const message = `No file defines '${name}'. It is assumed to come from ${description}.`;
    const related = [{ message: 'The scan.', source }];
    const diagnosis = { code: 'assumed-bean', message, subject: name, source: request.source, related, fix };
    // With the project's Java at hand, a scan has few beans left to give, so a near miss is most likely a slip.
    const severity = nearest && this.judge ? 'warning' : 'info';
    tracer.problem(severity, diagnosis, { context: this.parts.trace.context, bean: request.bean });
  }
}
