// A real project has beans and scopes that come from code which is not here. Their absence proves nothing.
import { unknownObject, type SourceRange } from '../lang/index.ts';
import { tracer } from '../trace/index.ts';
import type { Scope } from './contracts/scope.ts';
import type { FactoryParts } from './factory-parts.ts';
import { Injection, type Request } from './request.ts';

/** Something that registers beans from classes that are not in the workspace. */
export interface UnseenScan {
  /** As in "it may come from …". */
  description: string;
  source?: SourceRange;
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

export class Unseen {
  scan: UnseenScan | null = null;
  readonly #beans = new Map<string, object>();
  readonly #scoped = new Map<string, unknown>();

  constructor(private readonly parts: FactoryParts) {}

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

  /** A library's scope keeps one instance of each bean, and what it offers to expressions is unknown. */
  scope(name: string): Scope | undefined {
    if (!this.parts.loader.standIns || !LIBRARY_SCOPES.has(name)) return undefined;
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
    const title = nearest ? `Did you mean ${nearest}?` : 'Open the project with its Java sources to be sure.';
    const message = `No file defines '${name}'. It is taken to come from ${description}.`;
    const related = [{ message: 'The scan.', source }];
    const diagnosis = { code: 'assumed-bean', message, subject: name, source: request.source, related, fix: { title } };
    tracer.problem('info', diagnosis, { context: this.parts.trace.context, bean: request.bean });
  }
}
