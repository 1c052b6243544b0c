// What a name can mean at one point of the code.
import type { Class, Field } from '../../lang/index.ts';
import type { Expression, Place, Statement } from '../code.ts';
import type { Declaration, Names } from '../names.ts';
import type { JavaType, WrittenType } from '../unit.ts';
import type { Meaning, Observer } from './meanings.ts';
import { Gap, Mistake } from './mistakes.ts';
import type { Action, CheckedClass, Exit, Literal, Local, Value } from './tree.ts';
import type { Bindings, ClassType, StaticType } from './types.ts';

/** What checking one class needs of the others. */
export interface Compilation {
  readonly names: Names;
  readonly observer?: Observer;
  classNamed(name: string): Class;
  /** Gives a class that is declared in code its name and its descriptor, and so those nested in it. */
  declareLocal(type: JavaType, scope: Scope, supertype?: WrittenType): Declaration;
  declarationOf(type: Class): Declaration | undefined;
  constantOf(field: Field): Literal | undefined;
  /** Notes that the code of `user` needs `used`. */
  mention(user: Class, used: Class): void;
  /** Notes that checking a class begins. */
  enter(scope: ClassScope): void;
  add(checked: CheckedClass): void;
  report(owner: ClassScope, mistake: Mistake, severity?: 'error' | 'info'): void;
  /** Does `work`, and reports nothing of it. It gives nothing if that fails. */
  quietly<T>(work: () => T): T | undefined;
}

export interface ClassScope {
  compilation: Compilation;
  declaration: Declaration;
  self: ClassType;
  variables: Bindings;
  /** Where it is declared: in code, or among the members of another class. */
  around?: Scope;
  /** For a class that is declared in code, and is not static: what it uses of that code, and what holds it. */
  surroundings?: { captures: Set<Local>; local: Local };
  /** Its instances belong to one of the class around it. */
  isInner: boolean;
}

/** A method, a constructor, an initialiser or a lambda. */
export interface Frame {
  kind: 'method' | 'constructor' | 'initializer' | 'lambda';
  /** Checks what a `return` gives. */
  returns?(value: Expression | undefined, at: Place, scope: Scope): Value | undefined;
}

/** A switch expression also takes what its cases yield. */
export type Target = Exit & { yields?(value: Expression, scope: Scope): Action };

interface Situation {
  isStatic: boolean;
  frame: Frame;
  variables: Bindings;
  /** Innermost first. */
  exits: readonly Target[];
}

export class Scope implements Situation {
  readonly locals = new Map<string, Local>();
  /** The classes that are declared in this block. */
  readonly classes = new Map<string, ClassScope>();
  readonly isStatic: boolean;
  readonly frame: Frame;
  readonly variables: Bindings;
  readonly exits: readonly Target[];

  constructor(
    readonly owner: ClassScope,
    situation: Partial<Situation> = {},
    readonly parent?: Scope,
  ) {
    this.isStatic = situation.isStatic ?? parent?.isStatic ?? false;
    this.frame = situation.frame ?? parent?.frame ?? { kind: 'initializer' };
    this.variables = situation.variables ?? parent?.variables ?? owner.variables;
    this.exits = situation.exits ?? parent?.exits ?? [];
  }

  get compilation(): Compilation {
    return this.owner.compilation;
  }

  child(situation: Partial<Situation> = {}): Scope {
    return new Scope(this.owner, situation, this);
  }

  /** A block in which these variables of patterns can be used. */
  with(locals: readonly Local[]): Scope {
    const scope = this.child();
    for (const local of locals) scope.locals.set(local.name, local);
    return scope;
  }

  /** This block and those around it, as far as its class. */
  blocks(): Scope[] {
    const all: Scope[] = [this];
    for (const { parent } of all) if (parent) all.push(parent);
    return all;
  }

  /** This, and the place where each class around it is declared. */
  outward(): Scope[] {
    return [this, ...(this.owner.around?.outward() ?? [])];
  }

  declare(local: Local): Local {
    if (local.name === '_') return local;
    this.note(local.at, { kind: 'local', local });
    const other = this.blocks()
      .find(({ locals }) => locals.has(local.name))
      ?.locals.get(local.name);
    if (other) {
      const message = `A variable named ${local.name} is in scope already, from line ${other.at[0]}.`;
      this.report(
        new Mistake(
          local.at,
          message,
          'Give it another name, or leave out the type to assign to the existing variable.',
        ),
      );
    }
    this.locals.set(local.name, local);
    return local;
  }

  note(at: Place, meaning: Meaning): void {
    this.compilation.observer?.(at, meaning, this);
  }

  report(mistake: Mistake): void {
    this.compilation.report(this.owner, mistake);
  }

  /** Does `work`, which checks `code`. If that meets a mistake or a gap, it gives an action that stops the run. */
  attempt(work: () => Action, code?: Statement | Expression): Action {
    try {
      return work();
    } catch (error) {
      if (code) this.note(code.at, { kind: 'abandoned', code });
      if (error instanceof Gap) return { kind: 'gap', at: error.at, what: error.what };
      if (!(error instanceof Mistake)) throw error;
      this.report(error);
      return { kind: 'gap', at: error.at, what: 'Code with a mistake' };
    }
  }
}

/** A variable that the checker makes for itself. */
export function temporary(type: StaticType, at: Place, name: string = ''): Local {
  return { name, type, at, isFinal: false, hasValue: true };
}

export function read(local: Local, at: Place = local.at): Value {
  return { kind: 'local', local, type: local.type, at };
}
