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
  /** Its factory bean is calling that method itself, so a second creation of the name is no cycle. */
  isSetAside: boolean = false;
  /** What a cycle was given, if anything: its entry in Spring's `earlySingletonObjects`. */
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

/** So few creations are quicker to go through than to keep in a map. */
const SHALLOW = 8;

/** The beans that are being made, outermost first. It serves cycles, errors and the trace. */
export class CreationPath {
  readonly #stack: Creation[] = [];
  /** Those beyond the shallow ones. */
  readonly #deep = new Map<string, Creation>();

  get depth(): number {
    return this.#stack.length;
  }

  get innermost(): Creation | undefined {
    return this.#stack.at(-1);
  }

  find(name: string): Creation | undefined {
    const stack = this.#stack;
    const deep = stack.length > SHALLOW ? this.#deep.get(name) : undefined;
    if (deep && !deep.isSetAside) return deep;
    for (let at = Math.min(stack.length, SHALLOW) - 1; at >= 0; at--) {
      if (stack[at].name === name && stack[at].isBegun && !stack[at].isSetAside) return stack[at];
    }
    return undefined;
  }

  /** That creation, and those that it has led to. */
  from(creation: Creation): Creation[] {
    return this.#stack.slice(this.#stack.indexOf(creation));
  }

  /** A factory bean may call one of its own methods as it starts up, and so make a bean that is waiting for it. */
  whileWaitingForFactory<T>(name: string, action: () => T): T {
    const waiting = this.find(name);
    if (!waiting?.awaitsFactory) return action();
    const wasDeep = this.#deep.get(name) === waiting;
    waiting.isSetAside = true;
    try {
      return action();
    } finally {
      waiting.isSetAside = false;
      if (wasDeep) this.#deep.set(name, waiting);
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
    if (this.#stack.length > SHALLOW) this.#deep.set(creation.name, creation);
  }

  leave(creation: Creation): void {
    // A stack overflow may have kept inner creations from leaving.
    for (let top = this.#stack.pop(); top; top = top === creation ? undefined : this.#stack.pop()) {
      if (top.isBegun && this.#stack.length >= SHALLOW) this.#deep.delete(top.name);
    }
  }
}
