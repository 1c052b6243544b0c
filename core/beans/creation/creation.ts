import type { MergedDefinition } from '../definition/merged-definition.ts';
import type { Request } from '../request.ts';

/** The making of one instance of a bean. */
export class Creation {
  /** False while it waits for the beans of its `depends-on`, one of which may ask for it and so make it. */
  isBegun: boolean = false;
  /** The object as it was constructed. Undefined until then. */
  instance: unknown = undefined;
  /** Whether a cycle may be given the unfinished instance. */
  isExposed: boolean = false;
  /** Its factory bean is being made, so its own method has not been called yet. */
  awaitsFactory: boolean = false;
  /** What a cycle was given, if anything. */
  earlyReference: unknown = undefined;

  constructor(
    readonly name: string,
    readonly definition: MergedDefinition,
    readonly request: Request,
    /** From `getBean(name, ...args)`. They take the place of the definition's. */
    readonly args: unknown[] | null = null,
  ) {}
}

/** Longer chains are refused. Spring's own stack gives out sooner. */
export const MAX_DEPTH = 2000;

/** The beans that are being made, outermost first. It serves cycles, errors and the trace. */
export class CreationPath {
  readonly #stack: Creation[] = [];
  readonly #byName = new Map<string, Creation>();

  get depth(): number {
    return this.#stack.length;
  }

  get innermost(): Creation | undefined {
    return this.#stack.at(-1);
  }

  find(name: string): Creation | undefined {
    return this.#byName.get(name);
  }

  /** That creation, and those that it has led to. */
  from(creation: Creation): Creation[] {
    return this.#stack.slice(this.#stack.indexOf(creation));
  }

  /** A factory bean may call one of its own methods as it starts up, and so make a bean that is waiting for it. */
  whileWaitingForFactory<T>(name: string, action: () => T): T {
    const waiting = this.#byName.get(name);
    if (!waiting?.awaitsFactory) return action();
    this.#byName.delete(name);
    try {
      return action();
    } finally {
      this.#byName.set(name, waiting);
    }
  }

  /** Unlike `find`, this sees one that is not begun. */
  outermost(name: string): Creation | undefined {
    return this.#stack.find((creation) => creation.name === name);
  }

  enter(creation: Creation): void {
    this.#stack.push(creation);
  }

  begin(creation: Creation): void {
    creation.isBegun = true;
    this.#byName.set(creation.name, creation);
  }

  leave(creation: Creation): void {
    // A stack overflow may have kept inner creations from leaving.
    for (let top = this.#stack.pop(); top; top = top === creation ? undefined : this.#stack.pop()) {
      if (top.isBegun) this.#byName.delete(top.name);
    }
  }
}
