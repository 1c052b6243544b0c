// Checked code: each name is resolved, each overload is chosen and each conversion is written out.
import type { Literal } from '../arithmetic.ts';
import type { Class, ClassConstructor, Field, Method } from '../../lang/index.ts';
import type { Place } from '../code.ts';
import type { StaticType } from './types.ts';

/** As Java holds it: a `long` is a bigint, and a `char` is its code. */
export type { Literal };

export interface Local {
  name: string;
  type: StaticType;
  at: Place;
  isFinal: boolean;
  /** It has a value from its declaration on. */
  hasValue: boolean;
  /** Its type was written, and not inferred. */
  isWritten?: boolean;
  constant?: Literal;
  /** Where a lambda or a local class first uses it. */
  capturedAt?: Place;
  /** Of a `catch` parameter: throwing it again throws only what the `try` can. */
  isCaught?: boolean;
}

interface Typed {
  type: StaticType;
  at: Place;
  /** A generic member may give any value of this wider class, so a use as `type` needs a cast. */
  declared?: Class;
}

export type Value = Typed &
  (
    | { kind: 'constant'; value: Literal | null; field?: Field }
    | { kind: 'local'; local: Local }
    | { kind: 'this' }
    /** What an instance of an inner class was made in: the outer instance, or a local class's surroundings. */
    | { kind: 'outer'; of: Value; inner: Class }
    /** What a local class uses of the code around it. It is complete only when the class has been checked. */
    | { kind: 'surroundings'; self?: Value; captures: Set<Local> }
    /** A variable among those, or else `this`. */
    | { kind: 'captured'; surroundings: Value; local?: Local }
    | { kind: 'field'; target?: Value; field: Field; isSimple?: boolean }
    | { kind: 'element'; array: Value; index: Value }
    | { kind: 'length' | 'copy'; array: Value }
    | { kind: 'class'; of: Class }
    /** `inherited` is the class whose code `super.method()` runs. */
    | { kind: 'call'; target?: Value; method: Method; args: Value[]; inherited?: Class; throws: StaticType[] }
    | { kind: 'new'; constructor: ClassConstructor; args: Value[]; throws: StaticType[]; constant?: [string, number] }
    | { kind: 'new-array'; sizes: Value[] }
    | { kind: 'array'; elements: Value[] }
    | { kind: 'unary'; operator: string; operand: Value }
    /** It works in the type of `left`. */
    | { kind: 'binary'; operator: string; left: Value; right: Value }
    | { kind: 'concatenation'; parts: Value[] }
    | { kind: 'conditional'; test: Value; whenTrue: Value; whenFalse: Value }
    /** With `current`, that variable holds the target's old value while `value` is worked out. */
    | { kind: 'assign'; target: Value; value: Value; current?: Local; givesCurrent?: boolean }
    | { kind: 'convert' | 'box' | 'unbox' | 'non-null'; operand: Value }
    | { kind: 'cast' | 'instanceof'; operand: Value; to: Class }
    | { kind: 'is-constant'; operand: Value; name: string }
    /** Gives a variable its value, and then is `body`. */
    | { kind: 'let'; local: Local; value: Value; body: Value }
    /** With no `first`, it only gives `last` another type. */
    | { kind: 'sequence'; first?: Value; last: Value }
    | { kind: 'lambda'; implemented: Class; code: Code; bound?: [Local, Value] }
    | { kind: 'switch'; choice: Choice }
  );

export type ValueOf<K extends Value['kind']> = Value & { kind: K };

/** What `break`, `continue` or `yield` leaves. */
export interface Exit {
  labels: string[];
  kind: 'loop' | 'switch' | 'block' | 'value';
}

export interface Choice {
  exit: Exit;
  subject: Local;
  value: Value;
  /** The default has no test. Each falls into the next. */
  branches: { test?: Value; isDefault: boolean; body: Action[] }[];
  isExhaustive: boolean;
}

export interface Handler {
  at: Place;
  types: StaticType[];
  local: Local;
  body: Action;
}

export type Action = { at: Place } & (
  | { kind: 'block'; body: Action[] }
  | { kind: 'evaluate'; value: Value }
  /** `isAgain` is for a parameter, which is declared already. */
  | { kind: 'declare'; local: Local; value?: Value; isAgain?: boolean }
  | { kind: 'construct'; constructor: ClassConstructor; args: Value[]; isOwn: boolean; throws: StaticType[] }
  | { kind: 'if'; test: Value; whenTrue: Action; whenFalse?: Action }
  | { kind: 'loop'; exit: Exit; test?: Value; testsLast?: boolean; updates: Value[]; body: Action }
  /** `local` is given `value`, which is made from `element`. */
  | { kind: 'for-each'; exit: Exit; values: Value; element: Local; local: Local; value: Value; body: Action }
  | { kind: 'labelled'; exit: Exit; body: Action }
  | { kind: 'switch'; choice: Choice }
  | { kind: 'break' | 'continue'; exit: Exit; isImplied?: boolean }
  | { kind: 'return'; value?: Value; isInConstructor?: boolean }
  | { kind: 'yield'; exit: Exit; value: Value }
  | { kind: 'throw'; value: Value }
  | { kind: 'try'; body: Action; handlers: Handler[]; finally?: Action }
  | { kind: 'using'; local: Local; close: Value; body: Action }
  /** It is never run, as on a JVM without `-ea`. */
  | { kind: 'assert'; test: Value }
  /** It needs something that is not here, or has a mistake in it. */
  | { kind: 'gap'; what: string }
);

export type ActionOf<K extends Action['kind']> = Action & { kind: K };

/** The body of a method, a constructor, a lambda or the initialisers of a class. */
export interface Code {
  parameters: Local[];
  body: Action[];
  /** Its closing brace. */
  end: Place;
  returns: StaticType;
  /** Absent if it may throw anything. */
  throws?: StaticType[];
}

export interface CheckedClass {
  type: Class;
  file: string;
  methods: Map<Method, Code>;
  constructors: Map<ClassConstructor, Code>;
  instanceInitializer: Code;
  staticInitializer: Code;
}
